package dev.soapfilm.solve.sheets;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import java.util.ArrayList;
import java.util.List;

/** The triangles of least area that span a closed chain of points, by dynamic programming over its diagonals. */
final class LeastTriangulation {
    /** Many triangulations of a flat chain have the same area, and a small charge on slivers picks a good one. */
    private static final double SLIVER_CHARGE = 3e-5;

    private LeastTriangulation() {}

    static List<Triangle> of(List<Vec3> points) {
        int count = points.size();
        double[][] costs = new double[count][count];
        int[][] apexes = new int[count][count];
        for (int span = 2; span < count; span++) {
            for (int from = 0, to = span; to < count; from++, to++) {
                for (int apex = from + 1; apex < to; apex++) {
                    double cost = costs[from][apex]
                            + costs[apex][to]
                            + cost(points.get(from), points.get(apex), points.get(to));
                    if (apex == from + 1 || cost < costs[from][to]) {
                        costs[from][to] = cost;
                        apexes[from][to] = apex;
                    }
                }
            }
        }
        List<Triangle> triangles = new ArrayList<>();
        collect(apexes, 0, count - 1, triangles);
        return triangles;
    }

    private static double cost(Vec3 a, Vec3 b, Vec3 c) {
        double area = b.minus(a).cross(c.minus(a)).length() / 2;
        double squares = Math.pow(a.distanceTo(b), 2) + Math.pow(b.distanceTo(c), 2) + Math.pow(c.distanceTo(a), 2);
        return area + SLIVER_CHARGE * squares * Math.min(1e6, squares / area);
    }

    private static void collect(int[][] apexes, int from, int to, List<Triangle> triangles) {
        if (to - from > 1) {
            triangles.add(new Triangle(from, apexes[from][to], to));
            collect(apexes, from, apexes[from][to], triangles);
            collect(apexes, apexes[from][to], to, triangles);
        }
    }
}
