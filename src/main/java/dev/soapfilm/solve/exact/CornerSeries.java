package dev.soapfilm.solve.exact;

import dev.soapfilm.numerics.Complex;
import dev.soapfilm.numerics.PowerSeries;

/** The Frobenius solutions G ~ z^(θ-1/2) and H ~ z^(3/2-θ) at a corner of angle θ π, scaled to Wronskian 1. */
final class CornerSeries {
    private final double theta;
    private final double radius;
    private final SpinorSeries series;

    /** Takes the regular part of Q as a series in (z / radius)². */
    CornerSeries(Angle angle, double[] q, double radius) {
        this.theta = angle.value();
        this.radius = radius;
        series = new SpinorSeries(q.length);
        series.g[0] = 1;
        series.h[0] = 0.5 / angle.supplement();
        for (int n = 1; n < q.length; n++) {
            double common = radius * radius / (4 * n);
            series.extend(n, q, n - 1, common / (n - 1 + theta), common / (n + 1 - theta));
        }
        for (int n = 0; n < q.length; n++) {
            series.multiply(n, n, 0.5 / (n + theta), 0.5 / (n + 2 - theta), 0.5 / (n + 1));
        }
    }

    /** Along the short side z is imaginary, which only changes the sign of z². */
    SideState along(double x, boolean longSide) {
        double s = (longSide ? 1 : -1) * x * x / (radius * radius);
        double gPower = Math.pow(x, theta - 0.5);
        double hPower = x / gPower;
        SideState sums = series.sums(s);
        return new SideState(
                gPower * sums.g(),
                gPower / x * ((theta - 0.5) * sums.g() + 2 * s * sums.gSlope()),
                hPower * sums.h(),
                hPower / x * ((1.5 - theta) * sums.h() + 2 * s * sums.hSlope()),
                x * gPower * gPower * sums.gg(),
                x * hPower * hPower * sums.hh(),
                x * x * sums.gh());
    }

    /** Takes log z as well as z, because near a sharp corner z underflows long before z^(2θ) does. */
    SpinorPoint at(Complex z, Complex logZ) {
        Complex square = z.times(z);
        Complex s = square.times(1 / (radius * radius));
        int terms = PowerSeries.termsFor(s.abs());
        Complex gPower = Complex.polar(Math.exp(2 * theta * logZ.re()), 2 * theta * logZ.im());
        Complex hPower = Complex.polar(Math.exp((4 - 2 * theta) * logZ.re()), (4 - 2 * theta) * logZ.im());
        Complex gSum = PowerSeries.value(series.g, s, terms);
        Complex hSum = PowerSeries.value(series.h, s, terms);
        return new SpinorPoint(
                gPower.times(PowerSeries.value(series.gg, s, terms)),
                hPower.times(PowerSeries.value(series.hh, s, terms)),
                square.times(PowerSeries.value(series.gh, s, terms)),
                gPower.times(gSum).times(gSum),
                hPower.times(hSum).times(hSum),
                square.times(gSum).times(hSum));
    }
}
