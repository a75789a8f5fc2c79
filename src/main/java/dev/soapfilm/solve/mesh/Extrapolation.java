package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Takes the limit of ever finer levels, whose error falls as the square of their spacing. See L. F. Richardson and J. A.
 * Gaunt, "The deferred approach to the limit", Philosophical Transactions of the Royal Society A 226, 1927.
 */
final class Extrapolation {
    private static final double SLIVER = 8;
    private static final double MAX_ASPECT = 1000;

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
    static Area area(List<Level> levels) {
        int last = levels.size() - 1;
        Level fine = levels.get(last);
        Level coarse = levels.get(last - 1);
        double area = limit(coarse, fine, level -> level.mesh().area);
        // Following a curved wire adds area and relaxing takes some away, so the net change may be small by chance.
        double gain = Math.abs(fine.start().area - coarse.mesh().area);
        double loss = Math.abs(fine.start().area - fine.mesh().area);
        double correction = remainder(coarse, fine) * (gain + loss);
        double estimate = 4 * correction;
        if (last > 1) {
            Level coarsest = levels.get(last - 2);
            double change = area - limit(coarsest, coarse, level -> level.mesh().area);
            // On a smooth film the error that is left falls as the fourth power of the spacing.
            area += remainder(coarsest, fine) * change;
            estimate = Math.abs(change) + 0.005 * correction;
        }
        return new Area(area, estimate + hiddenBySlivers(fine) + 2 * fine.undone() + coarse.undone());
    }

    /**
     * A sliver cannot follow what the film does within its width of its end. There each level gains twice as much as the
     * last, and not a quarter, until the slivers are as short as they now are wide.
     */
    private static double hiddenBySlivers(Level level) {
        AreaGradient mesh = level.mesh();

        double hidden = 0;
        for (int triangle = 0; triangle < mesh.lengths.length; triangle++) {
            // The sum of the cotangents is about the length over the width.
            double aspect =
                    2 * (mesh.weight(3 * triangle) + mesh.weight(3 * triangle + 1) + mesh.weight(3 * triangle + 2));
            if (aspect > SLIVER) {
                Vec3 turn = Vectors.get(mesh.normals, triangle)
                        .unit()
                        .cross(Vectors.get(level.start().normals, triangle).unit());
                hidden += turn.dot(turn) * mesh.lengths[triangle] / 4 * Math.min(aspect - SLIVER, MAX_ASPECT);
            }
        }
        return hidden;
    }
}
