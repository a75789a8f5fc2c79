package dev.soapfilm.solver;

/** A listener that has already given up. */
public final class Cancelled implements SolveListener {
    @Override
    public void onStep(Step step) {}

    @Override
    public boolean isCancelled() {
        return true;
    }
}
