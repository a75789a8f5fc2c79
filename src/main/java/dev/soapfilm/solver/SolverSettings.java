package dev.soapfilm.solver;

import dev.soapfilm.geometry.BadInputException;

/**
 * How to solve.
 *
 * @param n the grid has (n + 1)² points
 * @param reduction the share of each step that {@link Method#PAPER} takes; the other methods ignore it
 */
public record SolverSettings(Method method, int n, double reduction) {
    public static final int MIN_N = 4;
    public static final int MAX_N = 128;
    public static final SolverSettings DEFAULT = new SolverSettings(Method.NEWTON, 32, 0.5);

    /**
     * Checks the ranges.
     *
     * @throws dev.soapfilm.geometry.BadInputException unless n is from 4 to 128 and the reduction factor is in (0, 1]
     */
    public SolverSettings {
        if (n < MIN_N || n > MAX_N) {
            throw new BadInputException("N must be from " + MIN_N + " to " + MAX_N + ", but it is " + n + ".");
        }
        if (!(reduction > 0 && reduction <= 1)) {
            throw new BadInputException(
                    "The reduction factor must be above 0 and at most 1, but it is " + reduction + ".");
        }
    }

    public SolverSettings withMethod(Method method) {
        return new SolverSettings(method, n, reduction);
    }

    public SolverSettings withN(int n) {
        return new SolverSettings(method, n, reduction);
    }

    public SolverSettings withReduction(double reduction) {
        return new SolverSettings(method, n, reduction);
    }
}
