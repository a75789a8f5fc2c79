package dev.soapfilm.solver;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Require;

/**
 * How to solve.
 *
 * @param n the grid has (n + 1)² points
 * @param reduction the share of each step that {@link Method#PAPER} takes; the other methods ignore it
 */
public record SolverSettings(Method method, int n, double reduction) {
    /** The smallest N. */
    public static final int MIN_N = 4;

    /** The largest N. */
    public static final int MAX_N = 128;

    /** Newton's method at N = 32, with the reduction factor 0.5. */
    public static final SolverSettings DEFAULT = new SolverSettings(Method.NEWTON, 32, 0.5);

    /**
     * Checks the ranges.
     *
     * @throws dev.soapfilm.geometry.BadInputException unless n is from 4 to 128 and the reduction factor is in (0, 1]
     */
    public SolverSettings {
        Require.given("method", method);
        if (n < MIN_N || n > MAX_N) {
            throw new BadInputException("N must be from " + MIN_N + " to " + MAX_N + ", but it is " + n + ".");
        }
        if (!(reduction > 0 && reduction <= 1)) {
            throw new BadInputException(
                    "The reduction factor must be above 0 and at most 1, but it is " + reduction + ".");
        }
    }

    /** Returns these settings with another method. */
    public SolverSettings withMethod(Method method) {
        return new SolverSettings(method, n, reduction);
    }

    /** Returns these settings with another N, from 4 to 128. */
    public SolverSettings withN(int n) {
        return new SolverSettings(method, n, reduction);
    }

    /** Returns these settings with another reduction factor, above 0 and at most 1. */
    public SolverSettings withReduction(double reduction) {
        return new SolverSettings(method, n, reduction);
    }
}
