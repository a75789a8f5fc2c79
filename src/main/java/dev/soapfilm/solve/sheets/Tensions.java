package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.Force;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.solve.sheets.Triangulation.Stretch;
import dev.soapfilm.wire.Edge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** What the tension of a surface does to its wire and its air, where no refinement has worked that out. */
final class Tensions {
    /** The forces on a closed edge would cancel, so it is cut into so many stretches. */
    private static final int STRETCHES = 6;

    private Tensions() {}

    /** A sheet pulls each piece of wire inwards along itself, with a force equal to the piece's length. */
    static List<Force> onWire(FittedSurface surface) {
        Triangulation triangles = surface.triangles;
        List<Edge> edges = triangles.layout.network.edges();
        List<Vec3[]> sums = new ArrayList<>();
        for (Edge edge : edges) {
            sums.add(Collections.nCopies(edge.from() == edge.to() ? STRETCHES : 1, Vec3.ZERO)
                    .toArray(Vec3[]::new));
        }
        triangles.stretches().forEach((side, stretch) -> {
            SurfacePoint from = surface.atCorner(side);
            SurfacePoint to = surface.atCorner(Adjacency.next(side));
            Vec3 normal = from.normal().plus(to.normal()).unit().times(triangles.isReversed(side / 3) ? -1 : 1);
            share(normal.cross(to.position().minus(from.position())), stretch, sums.get(stretch.edge()));
        });
        List<Force> forces = new ArrayList<>();
        for (int edge = 0; edge < edges.size(); edge++) {
            Vec3[] own = sums.get(edge);
            for (int k = 0; k < own.length; k++) {
                forces.add(new Force(edges.get(edge).at((k + 0.5) / own.length), own[k]));
            }
        }
        return forces;
    }

    private static void share(Vec3 force, Stretch stretch, Vec3[] sums) {
        double start = sums.length * Math.min(stretch.start(), stretch.end());
        double end = sums.length * Math.max(stretch.start(), stretch.end());
        for (int k = (int) start; k < end; k++) {
            double share = (Math.min(end, k + 1) - Math.max(start, k)) / (end - start);
            sums[k % sums.length] = sums[k % sums.length].plus(share, force);
        }
    }

    /** The pressures that best meet Young and Laplace's law, by which they jump by twice a wall's mean curvature. */
    static List<Bubble> onAir(FittedSurface surface) {
        Triangulation triangles = surface.triangles;
        List<BaseMesh.Bubble> air = triangles.mesh.bubbles();
        if (air.isEmpty()) {
            return List.of();
        }
        double[][] matrix = new double[air.size()][air.size()];
        double[] loads = new double[air.size()];
        for (int t = 0; t < triangles.triangleCount(); t++) {
            for (int i = 0; i < air.size(); i++) {
                double weight =
                        air.get(i).sides().get(t) * surface.vectorArea(t).length();
                if (weight != 0) {
                    loads[i] += weight * surface.atCorner(3 * t).meanCurvature() * (triangles.isReversed(t) ? 2 : -2);
                    for (int j = 0; j < air.size(); j++) {
                        matrix[i][j] += weight * air.get(j).sides().get(t);
                    }
                }
            }
        }
        DMatrixRMaj pressures = new DMatrixRMaj(air.size(), 1);
        CommonOps_DDRM.solve(new DMatrixRMaj(matrix), new DMatrixRMaj(loads), pressures);
        return IntStream.range(0, air.size())
                .mapToObj(i -> new Bubble(air.get(i).volume(), pressures.get(i)))
                .toList();
    }
}
