package dev.soapfilm.solver;

import java.util.concurrent.CancellationException;

/** Watches a solve and can stop it. Both methods are called on the solving thread. */
@FunctionalInterface
public interface SolveListener {
    /** Ignores every step and never cancels. */
    SolveListener NONE = step -> {};

    /** Hears of each iterate, the starting surface first. */
    void onStep(Step step);

    /** Polled often, also within a step. Once true, the solve throws a {@link CancellationException}. */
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
