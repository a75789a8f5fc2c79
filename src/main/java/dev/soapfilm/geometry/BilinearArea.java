package dev.soapfilm.geometry;

import dev.soapfilm.numerics.GaussLegendre;
import java.util.Arrays;

/** The area of a bilinear patch, ∫∫ |n0 + n1 v + n2 u| du dv: in closed form along v, adaptively along u. */
final class BilinearArea {
    private static final GaussLegendre RULE = GaussLegendre.of(12);
    private static final int MAX_DEPTH = 30;

    private final MongeChart chart;
    private final Vec3 n0;
    private final Vec3 n1;
    private final Vec3 n2;
    private final double tolerance;
    private double error;

    BilinearArea(MongeChart chart) {
        this.chart = chart;
        n0 = chart.a().cross(chart.b());
        n1 = chart.w().cross(chart.b());
        n2 = chart.a().cross(chart.w());
        tolerance = 4e-15 * (n0.length() + n1.length() + n2.length());
    }

    Area integrate() {
        // The integrand has near-kinks where the segment, or an end of it, passes closest to the origin.
        double[] breaks = {
            -1, 1, closest(n0.minus(n1), n2), closest(n0.plus(n1), n2), closest(n0.cross(n1), n2.cross(n1))
        };
        Arrays.sort(breaks);
        double sum = 0;
        for (int i = 1; i < breaks.length; i++) {
            if (breaks[i] > breaks[i - 1]) {
                sum += refine(breaks[i - 1], breaks[i], byRule(breaks[i - 1], breaks[i]), 0);
            }
        }
        double square = chart.scale() * chart.scale();
        return new Area(sum * square, error * square + chart.areaRounding());
    }

    private double refine(double from, double to, double whole, int depth) {
        double middle = (from + to) / 2;
        double left = byRule(from, middle);
        double right = byRule(middle, to);
        double change = Math.abs(left + right - whole);
        if (change <= tolerance || depth == MAX_DEPTH) {
            error += change;
            return left + right;
        }
        return refine(from, middle, left, depth + 1) + refine(middle, to, right, depth + 1);
    }

    private double byRule(double from, double to) {
        return RULE.integrate(this::alongV, from, to);
    }

    /** Twice the mean distance from the origin to a segment, arranged as a sum of positive terms. */
    private double alongV(double u) {
        Vec3 middle = n0.plus(u, n2);
        Vec3 start = middle.minus(n1);
        Vec3 end = middle.plus(n1);
        double ends = start.length() + end.length();
        double half = n1.length();
        if (half <= 1e-9 * ends) {
            return ends;
        }
        double along = middle.dot(n1) / half;
        double across = middle.cross(n1).length() / half;
        double integral = ends / 2 + 2 * along * along / ends;
        if (across <= 1e-12 * ends) {
            return integral;
        }
        double product = start.length() * end.length();
        double dot = start.dot(end);
        double opening = dot >= 0 ? product + dot : 4 * half * half * across * across / (product - dot);
        return integral + across * across * Math.log1p(2 * half * (ends + 2 * half) / opening) / (2 * half);
    }

    /** The u in [-1, 1] that makes |origin + u direction| least. */
    private static double closest(Vec3 origin, Vec3 direction) {
        double square = direction.dot(direction);
        return square == 0 ? 1 : Math.max(-1, Math.min(1, -origin.dot(direction) / square));
    }
}
