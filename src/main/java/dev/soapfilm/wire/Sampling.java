package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses how finely to sample a curve. Even samples miss a wave whose frequency is a multiple of their count, so each
 * chord is checked at a place of its own, and no frequency vanishes at all of those.
 */
public final class Sampling {
    /** Chords that stray by this share of a curve's size look like the curve. */
    public static final double VISIBLE = 2e-3;

    /** The most steps. It is a prime, so that a wave which is too fine to follow still shows as a band. */
    public static final int MOST_SEGMENTS = 16_381;

    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    /** One chord in so many may stray, as those across a kink do however short they are. */
    private static final int SEGMENTS_FOR_EACH_STRAY = 50;

    private Sampling() {}

    /** Numbers between 0 and 1 that are evenly spread and have no period. */
    public static double irregular(int index) {
        return (index + 1) * GOLDEN_RATIO % 1;
    }

    /**
     * The number of even steps, of a parameter from 0 to 1, whose chords follow a curve. It is {@code least} times a
     * power of two, or else {@link #MOST_SEGMENTS}.
     *
     * @param tolerance a share of the curve's size
     */
    public static int segments(DoubleFunction<Vec3> curve, int least, double tolerance) {
        for (int count = least; count < MOST_SEGMENTS; count *= 2) {
            if (follows(curve, count, tolerance)) {
                return count;
            }
        }
        return Math.max(least, MOST_SEGMENTS);
    }

    /** The ends of the chords that follow a curve, or just the two ends of a straight edge. */
    public static List<Vec3> polyline(Curve curve, int least, double tolerance) {
        return points(curve::at, curve.isStraight() ? 1 : segments(curve::at, least, tolerance));
    }

    /** The corners of a polygon that follows a loop, with at least {@code least} on a loop that is curved throughout. */
    public static List<Vec3> polygon(Loop loop, int least, double tolerance) {
        List<Vec3> corners = new ArrayList<>();
        for (Curve curve : loop.curves()) {
            List<Vec3> points = polyline(curve, Math.max(4, least / loop.edges()), tolerance);
            corners.addAll(points.subList(0, points.size() - 1));
        }
        return corners;
    }

    private static List<Vec3> points(DoubleFunction<Vec3> curve, int segments) {
        return IntStream.rangeClosed(0, segments)
                .mapToObj(k -> curve.apply((double) k / segments))
                .toList();
    }

    private static boolean follows(DoubleFunction<Vec3> curve, int count, double tolerance) {
        List<Vec3> points = points(curve, count);
        Bounds bounds = Bounds.of(points);
        double allowed = tolerance * bounds.longestSide() + 64 * Math.ulp(bounds.reach());
        long strays = IntStream.range(0, count)
                .filter(k -> new Segment(points.get(k), points.get(k + 1))
                                .distanceTo(curve.apply((k + irregular(k)) / count))
                        > allowed)
                .count();
        return strays <= count / SEGMENTS_FOR_EACH_STRAY;
    }
}
