package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Places;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A curve that is known only by its values, cut into edges where its velocity jumps. */
final class FormulaCurves {
    private static final double TURN = 2 * Math.PI;
    private static final int LEAST_SAMPLES = 720;

    /** Kinks stand out among the waves of a curve once chords follow it to this share of its size. */
    private static final double RESOLVED = 1e-4;

    /** Keeps the samples off the round values of t at which kinks tend to lie. */
    private static final double PHASE = 0.381966;

    /** Below this step of t, rounding may hide the fourth difference of a smooth curve. */
    private static final double CLEAR_STEP = 1e-7;

    private final Wire.Curve curve;

    /** What rounding leaves between the ends, which is spread along the curve. */
    private final Vec3 gap;

    private FormulaCurves(Wire.Curve curve) {
        this.curve = curve;
        gap = curve.at(TURN).minus(curve.at(0));
    }

    static Network of(Wire.Curve curve) {
        FormulaCurves whole = new FormulaCurves(curve);
        List<Double> kinks = whole.findKinks();
        List<Double> ends = new ArrayList<>(kinks.isEmpty() ? List.of(0.0) : kinks);
        ends.add(ends.get(0) + TURN);
        return Network.closed(
                IntStream.range(1, ends.size())
                        .<Curve>mapToObj(k -> new SmoothArc(whole, ends.get(k - 1), ends.get(k)))
                        .toList(),
                kinks.isEmpty());
    }

    private Vec3 point(double t) {
        double within = wrapped(t);
        return curve.at(within).plus(-within / TURN, gap);
    }

    private static double wrapped(double t) {
        return t - TURN * Math.floor(t / TURN);
    }

    /** A kink shows as a peak of the fourth difference, which is tiny on a smooth stretch. */
    private List<Double> findKinks() {
        int count = Sampling.segments(turn -> point(TURN * turn), LEAST_SAMPLES, RESOLVED);
        double step = TURN / count;
        Vec3[] points = new Vec3[count];
        Arrays.setAll(points, k -> point((k + PHASE) * step));
        double size =
                Arrays.stream(points).mapToDouble(points[0]::distanceTo).max().orElseThrow();
        double noise = 64 * Math.ulp(size + points[0].length());
        double[] rough = new double[count];
        Arrays.setAll(rough, k -> fourthDifference(j -> points[Math.floorMod(k + j, count)]));
        List<Double> found = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            if (rough[k] > 1e-6 * size + noise
                    && rough[k] >= rough[(k + 1) % count]
                    && rough[k] > rough[(k + count - 1) % count]) {
                kinkNear((k + PHASE) * step, step, size, noise)
                        .filter(t ->
                                found.stream().allMatch(known -> Math.abs(Math.IEEEremainder(t - known, TURN)) > 1e-6))
                        .ifPresent(found::add);
            }
        }
        return found.stream().sorted().toList();
    }

    /**
     * Follows a peak of the fourth difference while the step halves. The peak halves too at a kink, stays at a jump,
     * and falls faster on a smooth stretch.
     */
    private Optional<Double> kinkNear(double start, double firstStep, double size, double noise) {
        double t = start;
        double step = firstStep;
        double peak = size;
        while (step > 1e-13 && peak > noise) {
            step /= 2;
            double centre = t;
            double before = peak;
            peak = -1;
            for (int k = -3; k <= 3; k++) {
                double at = centre + k * step;
                double width = step;
                double rough = fourthDifference(j -> point(at + j * width));
                if (rough > peak) {
                    peak = rough;
                    t = at;
                }
            }
            // A very fine wave still has a high peak at the last clear step, but one that is falling fast.
            boolean smooth = peak < 1e-4 * size * step || (step <= 2 * CLEAR_STEP && peak < before / 8);
            if (step > CLEAR_STEP && smooth) {
                return Optional.empty();
            }
        }
        double place = Math.abs(Math.IEEEremainder(t, TURN)) < 1e-9 ? 0 : wrapped(t);
        if (peak > 1e-3 * size + noise) {
            throw new BadInputException(
                    "The curve is open at t = " + Places.text(place) + ": it jumps there, or is not finite.");
        }
        return Optional.of(place);
    }

    private static double fourthDifference(IntFunction<Vec3> point) {
        return point.apply(-2)
                .plus(point.apply(2))
                .plus(-4, point.apply(-1).plus(point.apply(1)))
                .plus(6, point.apply(0))
                .length();
    }

    /** The part of the curve between two values of its parameter. */
    private record SmoothArc(FormulaCurves whole, double from, double to) implements Curve {
        @Override
        public Vec3 at(double t) {
            return whole.point(from + t * (to - from));
        }

        @Override
        public String place(double t) {
            return "t = " + Places.text(Math.rint(1e5 * wrapped(from + t * (to - from))) / 1e5);
        }
    }
}
