package dev.soapfilm.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Chandrupatla's search for a zero: inverse quadratic steps where they are safe, and bisection elsewhere. See T. R.
 * Chandrupatla, "A new hybrid quadratic/bisection algorithm for finding the zero of a nonlinear function without using
 * derivatives", Advances in Engineering Software 28, 1997.
 */
public final class BracketedRoot {
    private static final int MAX_STEPS = 100;

    private BracketedRoot() {}

    /** Where a function that rises from -1 at {@code -reach} to 1 at {@code reach} comes within tolerance of a value. */
    public static double ofRising(DoubleUnaryOperator function, double reach, double value, double tolerance) {
        double newest = -reach, atNewest = -1 - value;
        double other = reach, atOther = 1 - value;
        double share = 0.5;
        for (int step = 0; step < MAX_STEPS; step++) {
            double x = newest + share * (other - newest);
            double at = function.applyAsDouble(x) - value;
            boolean sameSide = (at < 0) == (atNewest < 0);
            double dropped = sameSide ? newest : other;
            double atDropped = sameSide ? atNewest : atOther;
            other = sameSide ? other : newest;
            atOther = sameSide ? atOther : atNewest;
            newest = x;
            atNewest = at;
            double least = Math.ulp(1 + Math.abs(x)) / Math.abs(other - newest);
            if (Math.abs(at) <= tolerance || least >= 0.5) {
                break;
            }
            double along = (newest - other) / (dropped - other);
            double up = (at - atOther) / (atDropped - atOther);
            boolean safe = up * up < along && (1 - up) * (1 - up) < 1 - along;
            double quadratic = at / (atOther - at) * atDropped / (atOther - atDropped)
                    + (dropped - newest) / (other - newest) * at / (atDropped - at) * atOther / (atDropped - atOther);
            share = safe ? Math.max(least, Math.min(1 - least, quadratic)) : 0.5;
        }
        return newest;
    }
}
