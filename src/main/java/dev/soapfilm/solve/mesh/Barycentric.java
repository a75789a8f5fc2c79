package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.Arrays;

/** A point of a triangle, by the weights of its three corners. */
record Barycentric(int triangle, Vec3 weights) {
    /** Follows this point of the base mesh down to a level. */
    Barycentric on(Connectivity level) {
        Nesting subdivision = level.subdivision;
        return subdivision == null ? this : on(subdivision.coarse()).inChild(level, subdivision);
    }

    /** The same point in whichever part of its triangle holds it best. */
    private Barycentric inChild(Connectivity level, Nesting subdivision) {
        int[] parents = subdivision.triangleParents();
        int first = Arrays.binarySearch(parents, triangle);
        while (first > 0 && parents[first - 1] == triangle) {
            first--;
        }
        Barycentric best = this;
        double depth = Double.NEGATIVE_INFINITY;
        for (int child = first; depth < 0 && child < parents.length && parents[child] == triangle; child++) {
            Vec3 a = inParent(level.corners[3 * child], subdivision);
            Vec3 b = inParent(level.corners[3 * child + 1], subdivision);
            Vec3 c = inParent(level.corners[3 * child + 2], subdivision);
            Vec3 inside = new Vec3(weights.dot(b.cross(c)), weights.dot(c.cross(a)), weights.dot(a.cross(b)))
                    .times(1 / a.dot(b.cross(c)));
            double least = Math.min(inside.x(), Math.min(inside.y(), inside.z()));
            if (least > depth) {
                depth = least;
                best = new Barycentric(child, inside);
            }
        }
        return best;
    }

    private Vec3 inParent(int vertex, Nesting subdivision) {
        int[] corners = subdivision.coarse().corners;
        return new Vec3(
                subdivision.weight(vertex, corners[3 * triangle]),
                subdivision.weight(vertex, corners[3 * triangle + 1]),
                subdivision.weight(vertex, corners[3 * triangle + 2]));
    }

    Vec3 interpolate(Connectivity level, double[] xyz) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < 3; k++) {
            sum = sum.plus(weights.coordinate(k), Vectors.get(xyz, level.corners[3 * triangle + k]));
        }
        return sum;
    }
}
