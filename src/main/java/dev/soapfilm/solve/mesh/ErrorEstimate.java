package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.WireStretch;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Vectors;
import java.util.List;

/** How far the extrapolated area of some levels may be from the film's. */
final class ErrorEstimate {
    /** A triangle with a greater aspect than this is a sliver. */
    private static final double SLIVER = 8;

    private static final double MAX_ASPECT = 1000;

    /** Where a twist came loose on finer triangles, it gained up to about this multiple of its creases' error. */
    private static final double TWIST_GAIN = 50;

    private ErrorEstimate() {}

    /** What finer levels could still change. There are two or more, of which each was cut evenly from the one before. */
    static double ofLevels(List<Level> levels) {
        int last = levels.size() - 1;
        Level fine = levels.get(last);
        Level coarse = levels.get(last - 1);
        // Following a curved wire adds area and relaxing takes some away, so the net change may be small by chance.
        double gain = Math.abs(fine.start().area - coarse.mesh().area);
        double correction = Extrapolation.remainder(coarse, fine) * (gain + fine.loss());
        if (last == 1) {
            // Two levels say nothing of the order, and a few triangles may not even have the shape of the film.
            return 4 * correction * Math.max(1, (double) Plan.FEW_TRIANGLES / coarse.triangleCount());
        }
        Level coarsest = levels.get(last - 2);
        double change =
                Extrapolation.limit(coarse, fine, Level::area) - Extrapolation.limit(coarsest, coarse, Level::area);
        // The change covers an error that at least halves with the spacing. The losses show if it falls more slowly.
        double fall = coarse.loss() / (fine.loss() + 1e-14) * 3 * Extrapolation.remainder(coarsest, coarse);
        double caution = Math.max(1, 2 / (Math.max(fall, 1.2) - 1));
        // Errors of different orders may cancel in the change, above all where the coarsest level is very coarse.
        double chance = 0.005 + Math.pow(12.0 / coarsest.triangleCount(), 2);
        return caution * Math.abs(change) + Math.min(4, chance) * correction;
    }

    /** What finer levels could still change, and all that no comparison of levels shows. */
    static double of(List<Level> levels, Creases creases) {
        Level fine = levels.get(levels.size() - 1);
        AreaGradient mesh = fine.mesh();
        WireContact wire = mesh.connectivity.wire;
        double undone = 2 * fine.undone() + levels.get(levels.size() - 2).undone();
        double rounding = 1e-13 * mesh.area + 2 * wire.units().rounding() * wire.length(mesh.xyz);
        return ofLevels(levels)
                + hiddenBySlivers(fine)
                + gainFromPeeling(mesh)
                + 2 * creases.error()
                + (creases.error() > 0 ? hiddenByCreases(levels.get(levels.size() - 2), fine) : 0)
                + 4 * creases.foldedArea()
                + Shear.atRest(mesh, fine.pressures()).work()
                + 2 * wire.unseenArea(mesh.xyz)
                + undone
                + rounding;
    }

    /**
     * On a smooth film, halving takes three quarters off the error of creases. One that stays is a twist that the triangles
     * hold in place, as beside the wire of a Möbius band, and finer ones may let it travel.
     */
    private static double hiddenByCreases(Level coarse, Level fine) {
        double error = Creases.errorAwayFromCorners(fine.mesh());
        return 3 * error > Creases.errorAwayFromCorners(coarse.mesh()) ? TWIST_GAIN * error : 0;
    }

    /**
     * A sliver that ends at a corner cannot follow what the film does within its width of it. There each level gains
     * twice as much as the last, and not a quarter, until the slivers are as short as they now are wide.
     */
    private static double hiddenBySlivers(Level level) {
        AreaGradient mesh = level.mesh();
        double hidden = 0;
        for (int triangle : mesh.connectivity.trianglesAtCorners()) {
            double aspect = mesh.aspect(triangle);
            if (aspect > SLIVER) {
                Vec3 before = Vectors.get(level.start().normals, triangle).unit();
                Vec3 turn = Vectors.get(mesh.normals, triangle).unit().cross(before);
                hidden += turn.dot(turn) * mesh.lengths[triangle] / 2 * Math.min(aspect - SLIVER, MAX_ASPECT);
            }
        }
        return hidden;
    }

    /**
     * Two sheets that meet on the wire at less than 120° would leave it along a triple line, which refinement cannot
     * make. That would gain less than half the square of the excess force on each stretch where it is so.
     */
    private static double gainFromPeeling(AreaGradient mesh) {
        List<WireStretch> segments = mesh.connectivity.wire.segments();
        List<List<Vec3>> tensions = WireForces.tensions(mesh);
        double gain = 0;
        double force = 0;
        for (int k = 0; k < segments.size(); k++) {
            List<Vec3> sheets = tensions.get(k);
            double excess = 0;
            for (int one = 0; one < sheets.size(); one++) {
                for (int other = 0; other < one; other++) {
                    double both = sheets.get(one).plus(sheets.get(other)).length();
                    excess = Math.max(
                            excess,
                            both
                                    - Vectors.distance(
                                            mesh.xyz,
                                            segments.get(k).from(),
                                            segments.get(k).to()));
                }
            }
            boolean goesOn =
                    k > 0 && segments.get(k - 1).to() == segments.get(k).from();
            force = excess > 0 && goesOn ? force : 0;
            gain += excess * (force + excess / 2);
            force += excess;
        }
        return gain;
    }
}
