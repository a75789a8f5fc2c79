package dev.soapfilm.solve;

import dev.soapfilm.solver.FilmListener;

/** Cancels a solve once it has reported some iterates. */
public final class CancelAfter implements FilmListener {
    private int left;

    public CancelAfter(int iterates) {
        left = iterates;
    }

    @Override
    public void onStep(int index, double residual) {
        left--;
    }

    @Override
    public boolean isCancelled() {
        return left <= 0;
    }
}
