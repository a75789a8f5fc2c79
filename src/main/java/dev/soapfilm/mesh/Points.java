package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** Measures of a set of points. */
public final class Points {
    private static final int MOST_MEASURED = 4096;

    private Points() {}

    public static Vec3 mean(List<Vec3> points) {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 point : points) {
            sum = sum.plus(point);
        }
        return sum.times(1.0 / points.size());
    }

    /** The largest distance between two of them. Of more than a few thousand, an even sample is measured. */
    public static double diameter(List<Vec3> all) {
        int stride = 1 + all.size() / MOST_MEASURED;
        List<Vec3> points = IntStream.iterate(0, k -> k < all.size(), k -> k + stride)
                .mapToObj(all::get)
                .toList();
        // A point can end a longer chord than the longest so far only if it is far enough from the centre.
        Vec3 centre = points.isEmpty() ? Vec3.ZERO : Bounds.of(points).centre();
        double[] reach = new double[points.size()];
        double longest = 0;
        for (int i = 0; i < reach.length; i++) {
            reach[i] = centre.distanceTo(points.get(i));
            for (int j = 0; j < i; j++) {
                if (reach[i] + reach[j] > longest) {
                    longest = Math.max(longest, points.get(i).distanceTo(points.get(j)));
                }
            }
        }
        return longest;
    }
}
