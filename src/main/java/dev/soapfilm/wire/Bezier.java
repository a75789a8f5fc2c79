package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A rational Bézier curve: a line, a conic or one span of a spline. See L. Piegl and W. Tiller, The NURBS Book, second
 * edition, Springer, 1997, chapters 1 and 7.
 *
 * <p>An arc of an ellipse, which has the weights 1, w, 1 with w below 1, is traced by its angle. The arcs of one
 * ellipse then make one analytic curve, which a spectral solver needs for its digits.
 */
public record Bezier(List<Vec3> points, List<Double> weights) {
    public static final int MAX_DEGREE = 11;
    private static final List<Double> EVEN = List.of(1.0, 1.0);

    public Bezier {
        points = List.copyOf(points);
        weights = List.copyOf(weights);
        if (points.size() < 2 || points.size() > MAX_DEGREE + 1 || weights.size() != points.size()) {
            throw new BadInputException(
                    "A span of a curve needs 2 to " + (MAX_DEGREE + 1) + " points, each with a weight.");
        }
        for (double weight : weights) {
            if (!(weight > 1e-30 && weight < 1e30)) {
                throw new BadInputException("The weights of a curve must be above 0.");
            }
        }
    }

    public static Bezier line(Vec3 from, Vec3 to) {
        return new Bezier(List.of(from, to), EVEN);
    }

    /** A curve whose weights, if it is a line or a conic, are brought to the standard form with 1 at each end. */
    public static Bezier of(List<Vec3> points, List<Double> weights) {
        Bezier given = new Bezier(points, weights);
        return switch (points.size()) {
            case 2 -> new Bezier(points, EVEN);
            case 3 ->
                new Bezier(points, List.of(1.0, weights.get(1) / Math.sqrt(weights.get(0) * weights.get(2)), 1.0));
            default -> given;
        };
    }

    public int degree() {
        return points.size() - 1;
    }

    public boolean isLine() {
        return degree() == 1;
    }

    public Vec3 start() {
        return points.get(0);
    }

    public Vec3 end() {
        return points.get(degree());
    }

    /** The point at t from 0 to 1. A little way outside, it is the curve's continuation. */
    public Vec3 at(double t) {
        return t == 1
                ? end()
                : isLine()
                        ? start().towards(end(), t)
                        : deCasteljau(t, new Vec3[degree() + 1], new double[degree() + 1]);
    }

    /** The part from t on. */
    private Bezier from(double t) {
        Vec3[] rest = new Vec3[degree() + 1];
        double[] masses = new double[degree() + 1];
        deCasteljau(t, rest, masses);
        return of(
                Stream.of(rest).map(start()::plus).toList(),
                DoubleStream.of(masses).boxed().toList());
    }

    /** The part between two values of t. */
    public Bezier between(double from, double to) {
        return from(from).reversed().from((1 - to) / (1 - from)).reversed();
    }

    /**
     * De Casteljau's algorithm, which leaves the part from t on in the arrays. It works relative to the start, so that
     * a far origin costs no digits.
     */
    private Vec3 deCasteljau(double t, Vec3[] rest, double[] masses) {
        double angle = halfAngle();
        double s = angle == 0 ? t : (1 + Math.tan(angle * (t - 0.5)) / Math.tan(angle / 2)) / 2;
        for (int k = 0; k <= degree(); k++) {
            rest[k] = points.get(k).minus(start());
            masses[k] = weights.get(k);
        }
        for (int last = degree(); last > 0; last--) {
            for (int k = 0; k < last; k++) {
                masses[k] += s * (masses[k + 1] - masses[k]);
                rest[k] = rest[k].towards(rest[k + 1], s * masses[k + 1] / masses[k]);
            }
        }
        return start().plus(rest[0]);
    }

    /** Half of the angle that an ellipse's arc takes up, and 0 for any other curve. */
    private double halfAngle() {
        return degree() == 2 && weights.get(0) == 1 && weights.get(2) == 1 && weights.get(1) < 1
                ? Math.acos(weights.get(1))
                : 0;
    }

    /** The length of the derivative at the start. */
    double firstSpeed() {
        double angle = halfAngle();
        return degree()
                * weights.get(1)
                / weights.get(0)
                * start().distanceTo(points.get(1))
                * (angle == 0 ? 1 : angle / Math.sin(angle));
    }

    /** The curvature vector at the start, which is not finite if the first two control points coincide. */
    public Vec3 firstCurvature() {
        if (isLine()) {
            return Vec3.ZERO;
        }
        Vec3 first = points.get(1).minus(start());
        Vec3 across = first.unit().cross(points.get(2).minus(points.get(1))).cross(first.unit());
        return across.times((1 - 1.0 / degree())
                * weights.get(0)
                * weights.get(2)
                / (weights.get(1) * weights.get(1) * first.dot(first)));
    }

    /** The step from the start to the first control point that is farther away than {@code least}: a tangent. */
    public Vec3 handle(double least) {
        return points.stream()
                .map(point -> point.minus(start()))
                .filter(step -> step.length() > least)
                .findFirst()
                .orElse(Vec3.ZERO);
    }

    /** The length of the control polygon, which is at least the curve's. */
    public double extent() {
        return IntStream.range(0, degree())
                .mapToDouble(k -> points.get(k).distanceTo(points.get(k + 1)))
                .sum();
    }

    /** The value of t at which it comes nearest to a point, if it passes within {@code reach} of it. */
    public OptionalDouble passing(Vec3 point, double reach) {
        Segment chord = new Segment(start(), end());
        if (chord.distanceTo(point)
                > reach + points.stream().mapToDouble(chord::distanceTo).max().orElseThrow()) {
            return OptionalDouble.empty();
        } else if (isLine()) {
            return OptionalDouble.of(chord.shareNearest(point));
        }
        double extent = extent();
        double best = 0.5;
        for (double width = 0.5; width > 1e-15; width /= 8) {
            double centre = best;
            double least = Double.POSITIVE_INFINITY;
            for (int k = -8; k <= 8; k++) {
                double t = Math.max(0, Math.min(1, centre + width * k / 8));
                double distance = at(t).distanceTo(point);
                if (distance < least) {
                    least = distance;
                    best = t;
                }
            }
            if (least > reach + degree() * extent * width / 4) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(best);
    }

    public Bezier reversed() {
        return new Bezier(backwards(points), backwards(weights));
    }

    private static <T> List<T> backwards(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    /** Its image under an affine map. */
    public Bezier moved(UnaryOperator<Vec3> map) {
        return new Bezier(points.stream().map(map).toList(), weights);
    }

    /** The curve with its ends moved, and its other control points left. */
    public Bezier withEnds(Vec3 start, Vec3 end) {
        if (start.equals(start()) && end.equals(end())) {
            return this;
        }
        List<Vec3> changed = new ArrayList<>(points);
        changed.set(0, start);
        changed.set(degree(), end);
        return new Bezier(changed, weights);
    }
}
