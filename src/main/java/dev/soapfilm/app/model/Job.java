package dev.soapfilm.app.model;

import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.Step;

/** Work that the user has asked for and may cancel, such as an export. As a listener it cancels a solve too. */
public final class Job implements SolveListener {
    private final String name;
    private volatile boolean cancelled;
    private volatile double progress = -1;

    public Job(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public void cancel() {
        cancelled = true;
    }

    /** From 0 to 1, or negative if that is not known. */
    public double progress() {
        return progress;
    }

    public void report(double share) {
        progress = share;
    }

    @Override
    public void onStep(Step step) {}

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}
