package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Loops of cubic splines: one through a few corners, or several through the samples between one sharp turn and the
 * next.
 */
public final class SampledCurves {
    /** A turn below this many radians is never a corner. */
    private static final double LEAST_TURN = 0.02;

    /** A turn above this is always a corner, since no useful sampling of a smooth curve is so coarse. */
    private static final double SHARP_TURN = 1;

    /** A turn between those two is a corner if it is this many times the usual turn of its neighbours. */
    private static final double CONTRAST = 4;

    private static final int NEIGHBOURS = 4;

    private SampledCurves() {}

    /** {@code spanNames} names each span of the spline for a message. */
    private record SplineCurve(CubicSpline spline, IntFunction<String> spanNames, List<Double> knots, double doubt)
            implements Curve {
        @Override
        public Vec3 at(double t) {
            return spline.at(t);
        }

        @Override
        public String place(double t) {
            return spanNames.apply(spline.span(t));
        }
    }

    /** The smooth loop through a few corners. */
    static Network through(List<Vec3> corners) {
        int count = corners.size();
        List<Vec3> closed = new ArrayList<>(corners);
        closed.add(corners.get(0));
        double size =
                corners.stream().mapToDouble(corners.get(0)::distanceTo).max().orElseThrow();
        for (int k = 0; k < count; k++) {
            if (closed.get(k).distanceTo(closed.get(k + 1)) <= 1e-9 * size) {
                throw new BadInputException("Corners " + Names.corner(k) + " and " + Names.corner((k + 1) % count)
                        + " coincide, so no smooth loop passes through them in turn.");
            }
        }
        CubicSpline spline = new CubicSpline(closed, true);
        IntFunction<String> names = span -> "the stretch " + Names.corner(span) + Names.corner((span + 1) % count);
        return Network.closed(List.of(new SplineCurve(spline, names, spline.knots(), 0)), true);
    }

    /** The loop through many samples. {@code doubt} is the area by which another reading of them could differ. */
    public static Network of(List<Vec3> samples, double doubt) {
        int[] numbers = distinct(samples);
        if (numbers.length < 3) {
            throw new BadInputException("The loop has fewer than three different points, so it spans no surface.");
        }
        List<Vec3> points = Arrays.stream(numbers).mapToObj(samples::get).toList();
        List<Integer> corners = corners(points);
        if (corners.size() > Wire.MAX_CORNERS) {
            throw new BadInputException("The sampled loop turns sharply at " + corners.size()
                    + " points, first at point " + (numbers[corners.get(0)] + 1) + ", but a loop may have at most "
                    + Wire.MAX_CORNERS + " corners.");
        }
        return Network.closed(List.copyOf(stretches(samples, numbers, corners, doubt)), corners.isEmpty());
    }

    /**
     * The loop through many samples as cubic spans; none if it has too few points or too many corners to be a sampled
     * curve.
     */
    public static List<Bezier> spans(List<Vec3> samples) {
        int[] numbers = distinct(samples);
        List<Integer> corners =
                corners(Arrays.stream(numbers).mapToObj(samples::get).toList());
        return numbers.length < 3 || corners.size() > Wire.MAX_CORNERS
                ? List.of()
                : stretches(samples, numbers, corners, 0).stream()
                        .flatMap(stretch -> stretch.spline.spans().stream())
                        .toList();
    }

    private static List<SplineCurve> stretches(List<Vec3> samples, int[] numbers, List<Integer> corners, double doubt) {
        List<Integer> starts = corners.isEmpty() ? List.of(0) : corners;
        List<SplineCurve> curves = new ArrayList<>();
        for (int edge = 0; edge < starts.size(); edge++) {
            int end = edge + 1 < starts.size() ? starts.get(edge + 1) : starts.get(0) + numbers.length;
            int[] stretch = IntStream.rangeClosed(starts.get(edge), end)
                    .map(k -> numbers[k % numbers.length])
                    .toArray();
            curves.add(new SplineCurve(
                    new CubicSpline(
                            Arrays.stream(stretch).mapToObj(samples::get).toList(), corners.isEmpty()),
                    span -> "point " + (stretch[span] + 1),
                    List.of(),
                    doubt / starts.size()));
        }
        return curves;
    }

    /** The indices of the samples, without those so close to the one before that rounding would set their direction. */
    private static int[] distinct(List<Vec3> samples) {
        double length = 0;
        for (int k = 1; k < samples.size(); k++) {
            length += samples.get(k).distanceTo(samples.get(k - 1));
        }
        double least = Math.min(1e-5, 0.05 / samples.size()) * length;
        int[] kept = new int[samples.size()];
        int count = 1;
        for (int k = 1; k < samples.size(); k++) {
            if (samples.get(k).distanceTo(samples.get(kept[count - 1])) > least) {
                kept[count++] = k;
            }
        }
        while (count > 1 && samples.get(kept[count - 1]).distanceTo(samples.get(0)) <= least) {
            count--;
        }
        return Arrays.copyOf(kept, count);
    }

    private static List<Integer> corners(List<Vec3> points) {
        int count = points.size();
        double[] turns = new double[count];
        Arrays.setAll(
                turns, k -> Turns.at(points.get((k + count - 1) % count), points.get(k), points.get((k + 1) % count)));
        return IntStream.range(0, count)
                .filter(k -> turns[k] > SHARP_TURN || (turns[k] > LEAST_TURN && turns[k] > CONTRAST * usual(turns, k)))
                .boxed()
                .toList();
    }

    /** The second largest turn nearby: a corner that falls between two samples shows in both. */
    private static double usual(double[] turns, int index) {
        double[] near = IntStream.rangeClosed(-NEIGHBOURS, NEIGHBOURS)
                .filter(step -> step != 0)
                .mapToDouble(step -> turns[Math.floorMod(index + step, turns.length)])
                .sorted()
                .toArray();
        return near[near.length - 2];
    }
}
