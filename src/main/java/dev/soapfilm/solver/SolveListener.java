package dev.soapfilm.solver;

import java.util.concurrent.CancellationException;

/** Watches a solve and can stop it. Both methods are called on the solving thread. */
@FunctionalInterface
public interface SolveListener {
    SolveListener NONE = step -> {};

    void onStep(Step step);

    /** Polled often, also within a step. Once true, the solve throws a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    default void throwIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
