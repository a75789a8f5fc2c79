package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.drawing.Linework;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Converts the conics and rational B-splines of CAD formats to Bézier spans, exactly. */
final class Nurbs {
    private Nurbs() {}

    /** The points centre + u cos t + v sin t, from t = {@code from} on through {@code sweep}. */
    static List<Bezier> ellipse(Vec3 centre, Vec3 u, Vec3 v, double from, double sweep) {
        int count = Math.max(1, (int) Math.ceil(sweep / (Math.PI / 2) - 1e-3));
        double half = sweep / count / 2;
        List<Bezier> spans = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            List<Vec3> points = new ArrayList<>();
            for (int j = 0; j < 3; j++) {
                double angle = from + (2 * k + j) * half;
                double reach = j == 1 ? 1 / Math.cos(half) : 1;
                points.add(centre.plus(
                        u.times(reach * snapped(Math.cos(angle))).plus(reach * snapped(Math.sin(angle)), v)));
            }
            spans.add(new Bezier(points, List.of(1.0, Math.cos(half), 1.0)));
        }
        return spans;
    }

    /** Turns a sine or cosine that is 0 but for the rounding of π into 0. */
    static double snapped(double value) {
        return Math.abs(value) < 1e-15 ? 0 : value;
    }

    /** An arc in a plane of constant z. Its bulge is the tangent of a quarter of its angle, anticlockwise. */
    static List<Bezier> bulged(Vec3 from, Vec3 to, double bulge) {
        if (Math.abs(bulge) < 1e-12) {
            return List.of(Bezier.line(from, to));
        }
        Vec3 middle = from.towards(to, 0.5);
        Vec3 right = to.minus(from).cross(Vec3.Z).times(0.5);
        double half = 2 * Math.atan(bulge);
        if (Math.abs(half) < Math.PI / 3) {
            return List.of(new Bezier(
                    List.of(from, middle.plus(Math.tan(half), right), to), List.of(1.0, Math.cos(half), 1.0)));
        }
        Vec3 top = middle.plus(bulge, right);
        double less = Math.tan(half / 4);
        return Stream.concat(bulged(from, top, less).stream(), bulged(top, to, less).stream())
                .toList();
    }

    /** The knots that make a spline start and end at its control points, evenly spaced between. */
    static double[] clampedKnots(int degree, int points) {
        return IntStream.rangeClosed(0, points + degree)
                .mapToDouble(k -> Math.max(0, Math.min(points, k) - degree))
                .toArray();
    }

    static void requireDegree(int degree, int points) {
        if (degree < 1 || degree > Bezier.MAX_DEGREE) {
            throw new BadInputException(
                    "A spline's degree must be from 1 to " + Bezier.MAX_DEGREE + ", but it is " + degree + ".");
        } else if (points <= degree) {
            throw new BadInputException("A spline of degree " + degree + " needs " + (degree + 1)
                    + " control points, but has " + points + ".");
        }
        Linework.requireRoom((points - degree) * Linework.load(degree));
    }

    /** The part of a rational B-spline between two parameters. Its ends need not be clamped. */
    static List<Bezier> spline(
            int degree, List<Vec3> points, double[] weights, double[] knots, double from, double to) {
        requireDegree(degree, points.size());
        if (knots.length != points.size() + degree + 1 || weights.length != points.size()) {
            throw new BadInputException("A spline of degree " + degree + " with " + points.size()
                    + " control points needs " + (points.size() + degree + 1)
                    + " knots, and a weight for each point or none; it has " + knots.length + " knots.");
        } else if (IntStream.range(1, knots.length).anyMatch(k -> knots[k] < knots[k - 1])
                || knots[degree] == knots[points.size()]) {
            throw new BadInputException("A spline's knots must ascend.");
        } else if (DoubleStream.of(weights).anyMatch(weight -> weight <= 0)) {
            throw new BadInputException("A spline's weights must be above 0.");
        }
        List<Bezier> spans = new ArrayList<>();
        for (int span = degree; span < points.size(); span++) {
            double low = Math.max(from, knots[span]);
            double high = Math.min(to, knots[span + 1]);
            if (low < high) {
                spans.add(span(
                        points.subList(span - degree, span + 1),
                        Arrays.copyOfRange(weights, span - degree, span + 1),
                        Arrays.copyOfRange(knots, span - degree, span + degree + 1),
                        low,
                        high));
            }
        }
        return spans;
    }

    /** The closed uniform B-spline on a ring of control points. */
    static List<Bezier> periodic(int degree, List<Vec3> points, double[] weights) {
        int count = points.size() + degree;
        return spline(
                degree,
                IntStream.range(0, count)
                        .mapToObj(k -> points.get(k % points.size()))
                        .toList(),
                IntStream.range(0, count)
                        .mapToDouble(k -> weights[k % points.size()])
                        .toArray(),
                IntStream.rangeClosed(0, count + degree).asDoubleStream().toArray(),
                degree,
                count);
    }

    /**
     * Control point j is the blossom at {@code high} taken j times and {@code low} otherwise, by de Boor's algorithm.
     * See L. Ramshaw, "Blossoms are polar forms", Computer Aided Geometric Design, 1989.
     */
    private static Bezier span(List<Vec3> points, double[] weights, double[] knots, double low, double high) {
        int degree = points.size() - 1;
        List<Vec3> controls = new ArrayList<>();
        List<Double> masses = new ArrayList<>();
        for (int j = 0; j <= degree; j++) {
            Vec3[] row = points.toArray(Vec3[]::new);
            double[] mass = weights.clone();
            for (int level = 1; level <= degree; level++) {
                for (int k = degree; k >= level; k--) {
                    double share = ((level <= j ? high : low) - knots[k]) / (knots[k + degree + 1 - level] - knots[k]);
                    double part = share * mass[k];
                    mass[k] = (1 - share) * mass[k - 1] + part;
                    row[k] = share == 1 ? row[k] : row[k - 1].towards(row[k], part / mass[k]);
                }
            }
            controls.add(row[degree]);
            masses.add(mass[degree]);
        }
        return Bezier.of(controls, masses);
    }
}
