package dev.soapfilm.solve.mesh;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Takes the limit of ever finer levels, whose error falls as the square of their spacing. See L. F. Richardson and J. A.
 * Gaunt, "The deferred approach to the limit", Philosophical Transactions of the Royal Society A 226, 1927.
 */
final class Extrapolation {
    private Extrapolation() {}

    /** The multiple of the change from one level to a finer that is still to come; 0 if they are the same. */
    static double remainder(Level coarse, Level fine) {
        int more = fine.triangleCount() - coarse.triangleCount();
        return more > 0 ? (double) coarse.triangleCount() / more : 0;
    }

    static double limit(Level coarse, Level fine, ToDoubleFunction<Level> quantity) {
        double last = quantity.applyAsDouble(fine);
        return last + remainder(coarse, fine) * (last - quantity.applyAsDouble(coarse));
    }

    /** From two or more levels, of which each was cut evenly from the one before. */
    static double area(List<Level> levels) {
        int last = levels.size() - 1;
        Level fine = levels.get(last);
        Level coarse = levels.get(last - 1);
        double area = limit(coarse, fine, Level::area);
        if (last == 1) {
            return area;
        }
        // On a smooth film the error that is left falls as the fourth power of the spacing.
        Level coarsest = levels.get(last - 2);
        return area + remainder(coarsest, fine) * (area - limit(coarsest, coarse, Level::area));
    }
}
