package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.List;

/** Measures of a few points. Plain loops, because streams would be a good part of a small solve. */
public final class Points {
    private Points() {}

    public static Vec3 mean(List<Vec3> points) {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 point : points) {
            sum = sum.plus(point);
        }
        return sum.times(1.0 / points.size());
    }

    /** The largest distance between two of them, by trying every pair. */
    public static double diameter(List<Vec3> points) {
        double diameter = 0;
        for (Vec3 one : points) {
            for (Vec3 other : points) {
                diameter = Math.max(diameter, one.distanceTo(other));
            }
        }
        return diameter;
    }
}
