package dev.soapfilm.exact;

/** G, H and their integrals round a point of the long side, as series in (z - centre) / centre with radius 1. */
final class TaylorPatch {
    final double centre;
    private final double[] g, h, gg, hh, gh;

    TaylorPatch(double centre, SideState state, double[] q) {
        this.centre = centre;
        g = solve(q, state.g(), state.gSlope());
        h = solve(q, state.h(), state.hSlope());
        gg = integral(state.gg(), g, g);
        hh = integral(state.hh(), h, h);
        gh = integral(state.gh(), g, h);
    }

    private double[] solve(double[] q, double value, double slope) {
        double[] y = new double[q.length];
        y[0] = value;
        y[1] = slope * centre;
        for (int n = 0; n + 2 < y.length; n++) {
            y[n + 2] = centre * centre * Series.product(q, y, n) / ((n + 1) * (n + 2));
        }
        return y;
    }

    private double[] integral(double start, double[] a, double[] b) {
        double[] integral = new double[a.length];
        integral[0] = start;
        for (int n = 1; n < integral.length; n++) {
            integral[n] = centre * Series.product(a, b, n - 1) / n;
        }
        return integral;
    }

    SideState along(double x) {
        double t = x / centre - 1;
        return new SideState(
                Series.value(g, t),
                Series.slope(g, t) / centre,
                Series.value(h, t),
                Series.slope(h, t) / centre,
                Series.value(gg, t),
                Series.value(hh, t),
                Series.value(gh, t));
    }

    SpinorPoint at(Complex z) {
        Complex t = z.times(1 / centre).minus(Complex.ONE);
        int terms = Series.termsFor(t.abs()) + 10;
        Complex gValue = Series.value(g, t, terms);
        Complex hValue = Series.value(h, t, terms);
        return new SpinorPoint(
                Series.value(gg, t, terms),
                Series.value(hh, t, terms),
                Series.value(gh, t, terms),
                z.times(gValue).times(gValue),
                z.times(hValue).times(hValue),
                z.times(gValue).times(hValue));
    }
}
