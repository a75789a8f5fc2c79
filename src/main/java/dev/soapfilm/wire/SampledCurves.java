package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Splines through the samples between one corner and the next. */
public final class SampledCurves {
    /** A turn below this many radians is never a corner. */
    private static final double LEAST_TURN = 0.02;

    /** A turn above this is always one: no useful sampling of a smooth curve is so coarse. */
    private static final double SHARP_TURN = 1;

    /** In between, a corner turns this many times as much as the points round it. */
    private static final double CONTRAST = 4;

    private static final int NEIGHBOURS = 4;

    private SampledCurves() {}

    /** {@code numbers} has the place in the user's list of each point that the spline passes through. */
    private record Stretch(CubicSpline spline, List<Integer> numbers, double doubt) implements Curve {
        @Override
        public Vec3 at(double t) {
            return spline.at(t);
        }

        @Override
        public String place(double t) {
            return "point " + (numbers.get(spline.span(t)) + 1);
        }
    }

    /** {@code doubt} is that of the whole loop. */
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

    /** The same loop as cubic spans; none if it has too few points or too many corners to be a sampled curve. */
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

    private static List<Stretch> stretches(List<Vec3> samples, int[] numbers, List<Integer> corners, double doubt) {
        List<Integer> starts = corners.isEmpty() ? List.of(0) : corners;
        List<Stretch> curves = new ArrayList<>();
        for (int edge = 0; edge < starts.size(); edge++) {
            int end = edge + 1 < starts.size() ? starts.get(edge + 1) : starts.get(0) + numbers.length;
            int[] stretch = IntStream.rangeClosed(starts.get(edge), end)
                    .map(k -> numbers[k % numbers.length])
                    .toArray();
            curves.add(new Stretch(
                    new CubicSpline(
                            Arrays.stream(stretch).mapToObj(samples::get).toList(), corners.isEmpty()),
                    Arrays.stream(stretch).boxed().toList(),
                    doubt / starts.size()));
        }
        return curves;
    }

    /** Drops points that repeat the one before, or are so close to it that rounding would set their direction. */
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
