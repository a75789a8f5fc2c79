package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The twice differentiable cubic spline through some points, by chord length scaled to run from 0 to 1. Neighbouring
 * points must differ. See C. de Boor, A Practical Guide to Splines, Springer, 1978, chapter IV.
 */
public final class CubicSpline {
    /** Each sweep shrinks the error at least twofold, and about fourteenfold for even spacing. */
    private static final int MAX_SWEEPS = 60;

    private final List<Vec3> points;
    private final double[] knots;
    private final Vec3[] slopes;
    private final double length;

    /**
     * A periodic spline, whose last point repeats the first, or an open one with the slopes that its points suggest at
     * its ends.
     */
    public CubicSpline(List<Vec3> points, boolean periodic) {
        this(points);
        int last = points.size() - 1;
        if (!periodic) {
            slopes[0] = endSlope(0, 1);
            slopes[last] = endSlope(last, -1);
        }
        double change = length;
        for (int sweep = 0; sweep < MAX_SWEEPS && change > 1e-15 * length; sweep++) {
            change = relax(periodic);
        }
    }

    /** An open spline with these tangents at its ends. An end with no tangent has no curvature. */
    public CubicSpline(List<Vec3> points, @Nullable Vec3 start, @Nullable Vec3 end) {
        this(points);
        int last = points.size() - 1;
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            slopes[0] = start != null
                    ? start.unit().times(length)
                    : chord(0).times(1.5).plus(-0.5, slopes[1]);
            slopes[last] = end != null
                    ? end.unit().times(length)
                    : chord(last - 1).times(1.5).plus(-0.5, slopes[last - 1]);
            relax(false);
        }
    }

    /** Sets the knots, and takes the chords' slopes as a first guess. */
    private CubicSpline(List<Vec3> points) {
        this.points = points;
        int last = points.size() - 1;
        knots = new double[last + 1];
        for (int k = 1; k <= last; k++) {
            knots[k] = knots[k - 1] + points.get(k).distanceTo(points.get(k - 1));
        }
        length = knots[last];
        Arrays.setAll(knots, k -> knots[k] / length);
        slopes = new Vec3[last + 1];
        Arrays.setAll(slopes, k -> chord(Math.min(k, last - 1)));
    }

    /** A Gauss–Seidel sweep of h₁ m₋ + 2 (h₀ + h₁) m + h₀ m₊ = 3 (h₁ d₀ + h₀ d₁), for slopes m and chords d. */
    private double relax(boolean periodic) {
        int last = points.size() - 1;
        double change = 0;
        for (int k = periodic ? 0 : 1; k < last; k++) {
            int before = k == 0 ? last - 1 : k - 1;
            double share = width(before) / (width(before) + width(k));
            Vec3 slope = chord(before)
                    .towards(chord(k), share)
                    .times(1.5)
                    .plus(-0.5, slopes[before].towards(slopes[k + 1], share));
            change = Math.max(change, slope.distanceTo(slopes[k]) * width(k));
            slopes[k] = slope;
            if (k == 0) {
                slopes[last] = slope;
            }
        }
        return change;
    }

    /** The slope of the polynomial through the four points at an end, or as many as there are. */
    private Vec3 endSlope(int end, int inward) {
        int others = Math.min(3, points.size() - 1);
        Vec3 slope = Vec3.ZERO;
        for (int j = 1; j <= others; j++) {
            double at = knots[end + j * inward] - knots[end];
            double weight = 1 / at;
            for (int k = 1; k <= others; k++) {
                double other = knots[end + k * inward] - knots[end];
                weight *= k == j ? 1 : other / (other - at);
            }
            slope = slope.plus(weight, points.get(end + j * inward).minus(points.get(end)));
        }
        return slope;
    }

    private double width(int span) {
        return knots[span + 1] - knots[span];
    }

    private Vec3 chord(int span) {
        return points.get(span + 1).minus(points.get(span)).times(1 / width(span));
    }

    public List<Bezier> spans() {
        List<Double> even = List.of(1.0, 1.0, 1.0, 1.0);
        return IntStream.range(0, points.size() - 1)
                .mapToObj(k -> new Bezier(
                        List.of(
                                points.get(k),
                                points.get(k).plus(width(k) / 3, slopes[k]),
                                points.get(k + 1).plus(-width(k) / 3, slopes[k + 1]),
                                points.get(k + 1)),
                        even))
                .toList();
    }

    /** The parameters of all points but the last. */
    List<Double> knots() {
        return Arrays.stream(knots, 0, knots.length - 1).boxed().toList();
    }

    /** The index of the span that holds t. */
    int span(double t) {
        int found = Arrays.binarySearch(knots, t);
        return Math.max(0, Math.min(knots.length - 2, found < 0 ? -found - 2 : found));
    }

    Vec3 at(double t) {
        int k = span(t);
        double s = (t - knots[k]) / width(k);
        return s == 1
                ? points.get(k + 1)
                : points.get(k)
                        .towards(points.get(k + 1), s * s * (3 - 2 * s))
                        .plus(width(k) * s * (1 - s) * (1 - s), slopes[k])
                        .plus(-width(k) * s * s * (1 - s), slopes[k + 1]);
    }
}
