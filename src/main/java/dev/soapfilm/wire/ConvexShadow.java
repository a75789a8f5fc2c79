package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The test for a loop that looks convex from some direction. Such a loop bears just one film, which is a graph over
 * its shadow and so is stable and does not cross itself (T. Radó, "On the Problem of Plateau", Springer, 1933).
 */
public final class ConvexShadow {
    /** The tangent of the largest angle that is tried between the direction and the loop's vector area. */
    private static final double WIDEST_TILT = 1e3;

    /** A shadow may run straight on where the loop turns, and rounding must not make that a turn the wrong way. */
    private static final double SLACK = 1e-10;

    private ConvexShadow() {}

    public static boolean isCastBy(Loop loop) {
        List<Vec3> points = Sampling.polygon(loop, 200, 1e-4);
        int count = points.size();
        List<Vec3> tangents = IntStream.range(0, count)
                .mapToObj(k -> points.get((k + 1) % count).minus(points.get(k)).unit())
                .toList();
        // Each turn of the loop rules out the half of all directions from which it looks like a turn to the right.
        List<Vec3> directions = square(FlatArea.normal(loop));
        for (int k = 0; k < count && !directions.isEmpty(); k++) {
            directions = clipped(directions, tangents.get(k).cross(tangents.get((k + 1) % count)));
        }
        return !directions.isEmpty()
                && turnsOnce(tangents, Points.mean(directions).unit());
    }

    private static List<Vec3> square(Vec3 centre) {
        Vec3 across = centre.perpendicular().times(WIDEST_TILT);
        Vec3 up = centre.cross(across);
        return List.of(centre.plus(across), centre.plus(up), centre.minus(across), centre.minus(up));
    }

    /** The part of a convex polygon on the side of a plane through the origin to which its normal points. */
    private static List<Vec3> clipped(List<Vec3> polygon, Vec3 normal) {
        List<Vec3> kept = new ArrayList<>();
        for (int k = 0; k < polygon.size(); k++) {
            Vec3 from = polygon.get(k), to = polygon.get((k + 1) % polygon.size());
            double start = from.dot(normal) + SLACK, end = to.dot(normal) + SLACK;
            if (start >= 0) {
                kept.add(from);
            }
            if ((start >= 0) != (end >= 0)) {
                kept.add(from.towards(to, start / (start - end)));
            }
        }
        return kept;
    }

    /** Whether the shadow turns once round in all, and never to the right. */
    private static boolean turnsOnce(List<Vec3> tangents, Vec3 direction) {
        double total = 0;
        for (int k = 0; k < tangents.size(); k++) {
            Vec3 before = tangents.get(k).cross(direction);
            Vec3 after = tangents.get((k + 1) % tangents.size()).cross(direction);
            double turn = Math.atan2(before.cross(after).dot(direction), before.dot(after));
            if (turn < -1e-6) {
                return false;
            }
            total += turn;
        }
        return Math.abs(total - 2 * Math.PI) < 1e-3;
    }
}
