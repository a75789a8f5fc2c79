package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;

/** The test for a loop that looks convex along its vector area. */
public final class ConvexShadow {
    private ConvexShadow() {}

    /** Whether it turns once round, and never against its own sense. By Radó's theorem the loop then bears just one film. */
    public static boolean isCastBy(Loop loop) {
        Vec3 normal = FlatArea.normal(loop);
        int count = loop.edges() * Math.max(4, 200 / loop.edges());
        double total = 0;
        Vec3 before = chord(loop, count - 1, count, normal);
        for (int k = 0; k < count; k++) {
            Vec3 after = chord(loop, k, count, normal);
            double turn = Math.atan2(before.cross(after).dot(normal), before.dot(after));
            if (turn < -1e-6) {
                return false;
            }
            total += turn;
            before = after;
        }
        return Math.abs(total - 2 * Math.PI) < 1e-3;
    }

    private static Vec3 chord(Loop loop, int index, int count, Vec3 normal) {
        Vec3 chord = loop.at((index + 1.0) / count).minus(loop.at((double) index / count));
        return chord.plus(-chord.dot(normal), normal);
    }
}
