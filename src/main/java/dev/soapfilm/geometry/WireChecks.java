package dev.soapfilm.geometry;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/** The checks that are quick enough to make whenever a wire is built. */
final class WireChecks {
    private static final int CURVE_SAMPLES = 64;

    /** The gap between a curve's ends, as a share of its size, that a π typed to seven digits may leave. */
    private static final double CLOSED = 1e-6;

    private WireChecks() {}

    static List<Vec3> corners(List<Vec3> corners) {
        Require.given("list of corners", corners);
        if (corners.size() < 3 || corners.size() > Wire.MAX_CORNERS) {
            throw new BadInputException(
                    "A loop needs 3 to " + Wire.MAX_CORNERS + " corners, but there are " + corners.size() + ".");
        }
        Require.corners(corners);
        return List.copyOf(corners);
    }

    static Map<Integer, Vec3> arcs(Map<Integer, Vec3> arcs, int edges) {
        Require.given("map of arcs", arcs);
        arcs.forEach((edge, through) -> {
            Require.given("arc's edge", edge);
            Require.index("index of an arc's edge", edge, edges);
            Require.point(through, () -> "The point of the arc from corner " + (char) ('A' + edge));
        });
        return Collections.unmodifiableMap(new TreeMap<>(arcs));
    }

    static List<Vec3> samples(List<Vec3> points) {
        Require.given("list of points", points);
        if (points.size() < 3 || points.size() > Wire.MAX_SAMPLES) {
            throw new BadInputException(
                    "A sampled loop needs 3 to " + Wire.MAX_SAMPLES + " points, but there are " + points.size() + ".");
        }
        int count = 0;
        for (Vec3 point : points) {
            int number = ++count;
            Require.point(point, () -> "Point " + number);
        }
        return List.copyOf(points);
    }

    static void curve(DoubleFunction<Vec3> function) {
        Require.given("curve's function", function);
        Vec3 start = pointOf(function, 0);
        double size = 0;
        for (int k = 1; k < CURVE_SAMPLES; k++) {
            size = Math.max(size, start.distanceTo(pointOf(function, 2 * Math.PI * k / CURVE_SAMPLES)));
        }
        Vec3 end = pointOf(function, 2 * Math.PI);
        if (start.distanceTo(end) > CLOSED * size + 8 * Math.ulp(start.length())) {
            double scale = Math.max(size, start.distanceTo(end));
            throw new BadInputException("The curve is open: it starts at " + Places.text(start, scale)
                    + " for t = 0, but ends at " + Places.text(end, scale) + " for t = 2π.");
        }
    }

    static Vec3 pointOf(DoubleFunction<Vec3> function, double t) {
        Vec3 point = function.apply(t);
        Require.point(point, () -> "At t = " + Places.text(t) + " the curve");
        return point;
    }
}
