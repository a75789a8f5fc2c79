package dev.soapfilm.solve.grid;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Vec3;

/**
 * The metric of X = a u + b v + w h. Across w the tangents are constant, so g_ij is a constant plus the product of their
 * rises along w. Unlike a polynomial in the slopes of h, that sum does not cancel on a thin boundary.
 */
record Metric(double flatUu, double flatUv, double flatVv, double riseOfA, double riseOfB, double twist) {
    static Metric of(MongeChart chart) {
        Vec3 up = chart.w().unit();
        double riseOfA = chart.a().dot(up), riseOfB = chart.b().dot(up);
        Vec3 a = chart.a().plus(-riseOfA, up), b = chart.b().plus(-riseOfB, up);
        return new Metric(
                a.dot(a), a.dot(b), b.dot(b), riseOfA, riseOfB, chart.w().length());
    }

    /** The part of X_u along w. */
    double riseU(double hu) {
        return riseOfA + hu * twist;
    }

    double riseV(double hv) {
        return riseOfB + hv * twist;
    }

    double uu(double hu) {
        return flatUu + riseU(hu) * riseU(hu);
    }

    double uv(double hu, double hv) {
        return flatUv + riseU(hu) * riseV(hv);
    }

    double vv(double hv) {
        return flatVv + riseV(hv) * riseV(hv);
    }
}
