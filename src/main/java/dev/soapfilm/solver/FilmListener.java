package dev.soapfilm.solver;

import java.util.concurrent.CancellationException;

/** Watches the solve of any wire and can stop it. Both methods are called on the solving thread. */
@FunctionalInterface
public interface FilmListener {
    /** Ignores every step and never cancels. */
    FilmListener NONE = (index, residual) -> {};

    /** Hears of each iterate, from index 0 for the start. The residual is free of units. */
    void onStep(int index, double residual);

    /** Polled often. Once true, the solve throws a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws a {@link CancellationException} if {@link #isCancelled} is true. */
    default void throwIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
