package dev.soapfilm.exact;

/** The Frobenius solutions G ~ z^(θ-1/2) and H ~ z^(3/2-θ) at a corner of angle θ π, scaled to Wronskian 1. */
final class CornerSeries {
    private final double theta;
    private final double radius;
    private final double[] g, h, gg, hh, gh;

    /** Takes the regular part of Q as a series in (z / radius)². */
    CornerSeries(double theta, double[] q, double radius) {
        this.theta = theta;
        this.radius = radius;
        g = solve(q, theta, 1);
        h = solve(q, 2 - theta, 1 / (2 - 2 * theta));
        gg = new double[q.length];
        hh = new double[q.length];
        gh = new double[q.length];
        for (int n = 0; n < q.length; n++) {
            gg[n] = Series.product(g, g, n) / (2 * n + 2 * theta);
            hh[n] = Series.product(h, h, n) / (2 * n + 4 - 2 * theta);
            gh[n] = Series.product(g, h, n) / (2 * n + 2);
        }
    }

    /** The even series of the solution that goes like z^(order - 1/2). */
    private double[] solve(double[] q, double order, double leading) {
        double[] y = new double[q.length];
        y[0] = leading;
        for (int n = 1; n < y.length; n++) {
            y[n] = radius * radius * Series.product(q, y, n - 1) / (4 * n * (n - 1 + order));
        }
        return y;
    }

    /** Along the short side z is imaginary, which only changes the sign of z². */
    SideState along(double x, boolean longSide) {
        double s = (longSide ? 1 : -1) * x * x / (radius * radius);
        double gPower = Math.pow(x, theta - 0.5);
        double hPower = x / gPower;
        double gSum = Series.value(g, s);
        double hSum = Series.value(h, s);
        return new SideState(
                gPower * gSum,
                gPower / x * ((theta - 0.5) * gSum + 2 * s * Series.slope(g, s)),
                hPower * hSum,
                hPower / x * ((1.5 - theta) * hSum + 2 * s * Series.slope(h, s)),
                x * gPower * gPower * Series.value(gg, s),
                x * hPower * hPower * Series.value(hh, s),
                x * x * Series.value(gh, s));
    }

    /** Takes log z as well as z, because near a sharp corner z underflows long before z^(2θ) does. */
    SpinorPoint at(Complex z, Complex logZ) {
        Complex square = z.times(z);
        Complex s = square.times(1 / (radius * radius));
        int terms = Series.termsFor(s.abs());
        Complex gPower = Complex.polar(Math.exp(2 * theta * logZ.re()), 2 * theta * logZ.im());
        Complex hPower = Complex.polar(Math.exp((4 - 2 * theta) * logZ.re()), (4 - 2 * theta) * logZ.im());
        Complex gSum = Series.value(g, s, terms);
        Complex hSum = Series.value(h, s, terms);
        return new SpinorPoint(
                gPower.times(Series.value(gg, s, terms)),
                hPower.times(Series.value(hh, s, terms)),
                square.times(Series.value(gh, s, terms)),
                gPower.times(gSum).times(gSum),
                hPower.times(hSum).times(hSum),
                square.times(gSum).times(hSum));
    }
}
