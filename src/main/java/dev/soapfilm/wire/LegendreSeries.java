package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lobatto;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Tells from its Legendre coefficients how well polynomials follow a stretch of wire, whose parameter is from 0 to 1. */
public final class LegendreSeries {
    private LegendreSeries() {}

    /** The largest coordinate of the last two coefficients. */
    public static double tail(DoubleFunction<Vec3> stretch, int degree) {
        return Arrays.stream(coefficients(stretch, degree))
                .skip(3L * (degree - 1))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    /**
     * How much of a film's area may hide in waves that polynomials of this degree cannot follow. Refining a grid does not
     * show it, as the nodes of every grid alias those waves.
     */
    public static double unresolvedArea(DoubleFunction<Vec3> stretch, int degree) {
        double[] series = coefficients(stretch, 2 * degree);
        double length = stretch.apply(0).distanceTo(stretch.apply(1));
        // A steep wave adds about the strip between itself and its mean, and a gentle one that strip times its slope.
        double missed = rootMeanSquare(series, degree + 1);
        double strip = missed * Math.min(length, 2 * degree * missed);
        // Waves that are too fine for twice the degree spread evenly over the terms, and their slope is unknown.
        return 4 * (strip + length * rootMeanSquare(series, 3 * degree / 2 + 1));
    }

    /** The size of the part of a series from one degree on. */
    private static double rootMeanSquare(double[] series, int firstDegree) {
        return Math.sqrt(IntStream.range(3 * firstDegree, series.length)
                .mapToDouble(k -> series[k] * series[k] / (2 * Math.floorDiv(k, 3) + 1))
                .sum());
    }

    /** The Legendre coefficients by ascending degree, each as its x, y and z. */
    private static double[] coefficients(DoubleFunction<Vec3> stretch, int degree) {
        Lobatto rule = Lobatto.of(degree);
        return rule.series().alongU(values(stretch, stretch.apply(0), rule)).data;
    }

    /** A row for each of a rule's nodes, with the way to that point from an origin. */
    static DMatrixRMaj values(DoubleFunction<Vec3> stretch, Vec3 origin, Lobatto rule) {
        return new DMatrixRMaj(Arrays.stream(rule.nodes())
                .mapToObj(node -> stretch.apply(node).minus(origin))
                .map(point -> new double[] {point.x(), point.y(), point.z()})
                .toArray(double[][]::new));
    }
}
