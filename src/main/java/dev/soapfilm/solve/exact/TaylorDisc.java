package dev.soapfilm.solve.exact;

import dev.soapfilm.numerics.Complex;
import dev.soapfilm.numerics.PowerSeries;

/** G, H and their integrals round a point of the long side, as series in (z - centre) / centre with radius 1. */
final class TaylorDisc {
    final double centre;
    private final SpinorSeries series;

    /** Continues the solutions from their state at {@code start}, which lies before the centre so that both halves serve. */
    TaylorDisc(double centre, double[] q, double start, SideState state) {
        this.centre = centre;
        series = new SpinorSeries(q.length);
        series.g[0] = 1;
        series.h[1] = 1;
        for (int n = 0; n + 2 < q.length; n++) {
            double factor = centre * centre / ((n + 1) * (n + 2));
            series.extend(n + 2, q, n, factor, factor);
        }
        recombine(series.sums(start / centre - 1), state);
        for (int n = 1; n < q.length; n++) {
            double factor = centre / n;
            series.multiply(n, n - 1, factor, factor, factor);
        }
        SideState behind = series.sums(start / centre - 1);
        series.gg[0] = state.gg() - behind.gg();
        series.hh[0] = state.hh() - behind.hh();
        series.gh[0] = state.gh() - behind.gh();
    }

    /** Turns two solutions with Wronskian 1, which have the first state somewhere, into those that have the second. */
    private void recombine(SideState has, SideState wanted) {
        double gFromG = wanted.g() * has.hSlope() - centre * wanted.gSlope() * has.h();
        double gFromH = centre * wanted.gSlope() * has.g() - wanted.g() * has.gSlope();
        double hFromG = wanted.h() * has.hSlope() - centre * wanted.hSlope() * has.h();
        double hFromH = centre * wanted.hSlope() * has.g() - wanted.h() * has.gSlope();
        for (int n = 0; n < series.g.length; n++) {
            double g = series.g[n];
            double h = series.h[n];
            series.g[n] = gFromG * g + gFromH * h;
            series.h[n] = hFromG * g + hFromH * h;
        }
    }

    SideState along(double x) {
        SideState sums = series.sums(x / centre - 1);
        return new SideState(
                sums.g(), sums.gSlope() / centre, sums.h(), sums.hSlope() / centre, sums.gg(), sums.hh(), sums.gh());
    }

    SpinorPoint at(Complex z) {
        Complex t = z.times(1 / centre).minus(Complex.ONE);
        int terms = PowerSeries.termsFor(t.abs()) + 10;
        Complex gValue = PowerSeries.value(series.g, t, terms);
        Complex hValue = PowerSeries.value(series.h, t, terms);
        return new SpinorPoint(
                PowerSeries.value(series.gg, t, terms),
                PowerSeries.value(series.hh, t, terms),
                PowerSeries.value(series.gh, t, terms),
                z.times(gValue).times(gValue),
                z.times(hValue).times(hValue),
                z.times(gValue).times(hValue));
    }
}
