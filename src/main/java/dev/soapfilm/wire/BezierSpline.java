package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Places;
import dev.soapfilm.geometry.Vec3;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bézier spans that follow each other without a kink: any rational B-spline, an ellipse, or a chain of lines and arcs.
 * Two are equal if their spans are.
 */
public final class BezierSpline implements Curve {
    /** A turn of more radians than this is a corner, however coarsely a file is rounded. */
    public static final double KINK = 2e-3;
    /** If a continuous speed would vary by more than this factor, the spans share t by their lengths instead. */
    private static final double SPEED_RANGE = 30;

    private final List<Bezier> spans;
    /** The value of t at which each span starts, and 1. */
    private final double[] breaks;

    private final List<Integer> joints;
    private final List<Double> knots;

    public BezierSpline(List<Bezier> spans) {
        this.spans = List.copyOf(spans);
        if (spans.isEmpty() || spans.stream().anyMatch(span -> !(span.extent() > 0))) {
            throw new BadInputException("A curve needs spans that have a length.");
        }
        if (IntStream.range(1, spans.size())
                .anyMatch(k -> spans.get(k - 1).end().distanceTo(spans.get(k).start()) > 0)) {
            throw new BadInputException("Each span of a curve must start where the one before it ends.");
        }
        double[] widths = widths();
        double whole = Arrays.stream(widths).sum();
        breaks = new double[spans.size() + 1];
        for (int k = 0; k < spans.size(); k++) {
            breaks[k + 1] = k + 1 == spans.size() ? 1 : breaks[k] + widths[k] / whole;
        }
        boolean closed = at(0).equals(at(1));
        joints = IntStream.range(closed ? 0 : 1, spans.size())
                .filter(k -> !continues(k, widths))
                .boxed()
                .toList();
        knots = joints.stream().map(k -> breaks[k]).toList();
    }

    /** The spans' shares of t that keep the speed continuous. They are a smooth B-spline's own knot intervals. */
    private double[] widths() {
        double[] widths = new double[spans.size()];
        widths[0] = spans.get(0).extent();
        for (int k = 1; k < widths.length; k++) {
            widths[k] = widths[k - 1]
                    * spans.get(k).firstSpeed()
                    / spans.get(k - 1).reversed().firstSpeed();
        }
        DoubleSummaryStatistics speeds = IntStream.range(0, widths.length)
                .mapToDouble(k -> spans.get(k).extent() / widths[k])
                .summaryStatistics();
        return speeds.getMax() < SPEED_RANGE * speeds.getMin()
                ? widths
                : spans.stream().mapToDouble(Bezier::extent).toArray();
    }

    /** Whether a span is the analytic continuation of the one before. */
    private boolean continues(int index, double[] widths) {
        int before = Math.floorMod(index - 1, spans.size());
        double step = 0.3 * Math.min(widths[before], widths[index]);
        Vec3 point = spans.get(index).at(step / widths[index]);
        return spans.get(before).at(1 + step / widths[before]).distanceTo(point)
                <= 1e-11 * spans.get(index).extent() + 64 * Math.ulp(point.length());
    }

    public List<Bezier> spans() {
        return spans;
    }

    /** The indices of the spans that are not the analytic continuation of the one before. */
    public List<Integer> joints() {
        return joints;
    }

    /** Whether it ends where it starts, with no corner there. */
    public boolean closesSmoothly() {
        Bezier first = spans.get(0);
        Bezier last = spans.get(spans.size() - 1).reversed();
        return at(0).equals(at(1))
                && Turns.at(last.handle(1e-9 * last.extent()), Vec3.ZERO, first.handle(1e-9 * first.extent())) <= KINK;
    }

    /** Its image under an affine map. */
    public BezierSpline moved(UnaryOperator<Vec3> map) {
        return new BezierSpline(spans.stream().map(span -> span.moved(map)).toList());
    }

    @Override
    public Vec3 at(double t) {
        int found = Arrays.binarySearch(breaks, t);
        int k = Math.max(0, Math.min(spans.size() - 1, found < 0 ? -found - 2 : found));
        return spans.get(k).at(t == 1 ? 1 : (t - breaks[k]) / (breaks[k + 1] - breaks[k]));
    }

    @Override
    public String place(double t) {
        return (isStraight() ? "the line from " : "the curve from ")
                + Places.text(at(0), spans.get(0).extent());
    }

    @Override
    public boolean isStraight() {
        return spans.size() == 1 && spans.get(0).isLine();
    }

    @Override
    public List<Double> knots() {
        return knots;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BezierSpline same && spans.equals(same.spans);
    }

    @Override
    public int hashCode() {
        return spans.hashCode();
    }
}
