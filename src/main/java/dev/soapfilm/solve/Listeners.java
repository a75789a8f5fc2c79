package dev.soapfilm.solve;

import dev.soapfilm.solver.FilmListener;
import java.util.function.BooleanSupplier;

/** Listeners made from parts. */
public final class Listeners {
    private Listeners() {}

    /** One that hears of no steps. */
    public static FilmListener silent(BooleanSupplier cancelled) {
        return of(FilmListener.NONE, cancelled);
    }

    public static FilmListener of(FilmListener steps, BooleanSupplier cancelled) {
        return new FilmListener() {
            @Override
            public void onStep(int index, double residual) {
                steps.onStep(index, residual);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }
}
