package dev.soapfilm.wire;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lobatto;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The area inside a loop that lies in one plane. */
public final class FlatArea {
    /** Area changes with the square of a warp, so one this small beside the width is lost in rounding. */
    private static final double FLAT = 1e-9;

    /**
     * A stretch of the integral spans so many of the chords that follow the curve, so that its polynomial follows it
     * too.
     */
    private static final int SEGMENTS_IN_A_STRETCH = 3;

    private FlatArea() {}

    /** The area with its error, or empty unless the loop is flat. {@code size} is the loop's diameter. */
    public static Optional<Area> of(Loop loop, double size) {
        Vec3 origin = loop.at(0);
        Vec3 rough = chords(loop, 61);
        Vec3 normal = rough.unit();
        double rounding = 4 * Math.ulp(origin.length() + size);
        double tolerance = FLAT * rough.length() / size + rounding;
        int count = 37 * loop.edges() + 200;
        if (rough.length() == 0
                || IntStream.range(0, count)
                        .anyMatch(k -> Math.abs(loop.at((k + Sampling.irregular(k)) / count)
                                        .minus(origin)
                                        .dot(normal))
                                > tolerance)) {
            return Optional.empty();
        }
        int least = loop.edges() * Math.max(2, 32 / loop.edges());
        int stretches = least
                * (Sampling.segments(loop::at, SEGMENTS_IN_A_STRETCH * least, 1e-3) / (SEGMENTS_IN_A_STRETCH * least));
        double value = integral(loop, stretches, 16).length();
        double change = Math.abs(value - integral(loop, stretches, 11).length());
        return Optional.of(new Area(value, 4 * change + 1e-13 * value + 4 * rounding * size));
    }

    /** The unit normal round which a flat loop runs anticlockwise. */
    public static Vec3 normal(Loop loop) {
        return chords(loop, 61).unit();
    }

    /** The vector area of a polygon with so many chords on each edge. */
    private static Vec3 chords(Loop loop, int perEdge) {
        int count = perEdge * loop.edges();
        Vec3 origin = loop.at(0);
        Vec3 sum = Vec3.ZERO;
        Vec3 previous = Vec3.ZERO;
        for (int k = 1; k < count; k++) {
            Vec3 next = loop.at((double) k / count).minus(origin);
            sum = sum.plus(0.5, previous.cross(next));
            previous = next;
        }
        return sum;
    }

    /** ½ ∮ X × dX, by Lobatto's rule on short stretches. */
    private static Vec3 integral(Loop loop, int count, int degree) {
        Lobatto rule = Lobatto.of(degree);
        TreeSet<Double> cuts = new TreeSet<>();
        for (int edge = 0; edge < loop.edges(); edge++) {
            for (double knot : loop.curves().get(edge).knots()) {
                cuts.add((edge + knot) / loop.edges());
            }
        }

        IntStream.rangeClosed(0, count).forEach(k -> cuts.add((double) k / count));
        Vec3 origin = loop.at(0);
        Vec3 sum = Vec3.ZERO;
        double from = 0;
        for (double to : cuts.tailSet(0.0, false)) {
            double start = from;
            DMatrixRMaj points = LegendreSeries.values(t -> loop.at(start + (to - start) * t), origin, rule);
            DMatrixRMaj slopes = rule.slope().alongU(points);
            for (int k = 0; k < rule.size(); k++) {
                sum = sum.plus(rule.weights()[k] / 2, row(points, k).cross(row(slopes, k)));
            }
            from = to;
        }
        return sum;
    }

    private static Vec3 row(DMatrixRMaj table, int row) {
        return new Vec3(table.get(row, 0), table.get(row, 1), table.get(row, 2));
    }
}
