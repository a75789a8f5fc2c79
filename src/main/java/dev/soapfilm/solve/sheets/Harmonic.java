package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.CotangentLaplacian;
import dev.soapfilm.mesh.Vectors;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Keeps some vertices of a triangulation, and makes the positions of the others a harmonic function. */
final class Harmonic {
    private Harmonic() {}

    /** Harmonic in the plane of the layout's chart. */
    static List<Vec3> overChart(Triangulation triangles, List<Vec3> positions, IntPredicate kept) {
        Chart chart = requireNonNull(triangles.layout.chart);
        return over(triangles, corner -> chart.flat(triangles.inBase(corner)), positions, kept);
    }

    /** Takes at most so many of Pinkall and Polthier's steps, each harmonic over the last, while there are folds. */
    static FittedSurface unfolded(Triangulation triangles, List<Vec3> positions, int steps) {
        FittedSurface surface = new FittedSurface(triangles, positions);
        for (int step = 0; step < steps && surface.hasFolds(); step++) {
            surface = new FittedSurface(
                    triangles, over(triangles, surface::corner, surface.positions, triangles::isOnWire));
        }
        return surface;
    }

    /** The domain gives a point for each corner, and the cotangents of those triangles weigh the sides. */
    private static List<Vec3> over(
            Triangulation triangles, IntFunction<Vec3> domain, List<Vec3> positions, IntPredicate kept) {
        CotangentLaplacian laplacian = new CotangentLaplacian(triangles.sides, kept);
        return laplacian.fit(domain, 0) ? Vectors.toList(laplacian.harmonic(Vectors.of(positions))) : positions;
    }
}
