package dev.soapfilm.solve.exact;

/**
 * Power series of the two solutions G and H, and of their three products. Each loop serves them all at once, because it
 * waits on one sum as long as on several.
 */
final class SpinorSeries {
    final double[] g, h, gg, hh, gh;

    SpinorSeries(int terms) {
        g = new double[terms];
        h = new double[terms];
        gg = new double[terms];
        hh = new double[terms];
        gh = new double[terms];
    }

    /** Sets coefficient {@code target} of G and of H to a multiple of coefficient n of its product with q. */
    void extend(int target, double[] q, int n, double gFactor, double hFactor) {
        double gSum = 0, hSum = 0;
        for (int k = 0; k <= n; k++) {
            gSum += g[k] * q[n - k];
            hSum += h[k] * q[n - k];
        }
        g[target] = gFactor * gSum;
        h[target] = hFactor * hSum;
    }

    /** Sets coefficient {@code target} of each product's series to a multiple of coefficient n of that product. */
    void multiply(int target, int n, double ggFactor, double hhFactor, double ghFactor) {
        double ggSum = 0, hhSum = 0, ghSum = 0;
        int pairs = (n + 1) / 2;
        for (int k = 0; k < pairs; k++) {
            ggSum += g[k] * g[n - k];
            hhSum += h[k] * h[n - k];
            ghSum += g[k] * h[n - k] + h[k] * g[n - k];
        }
        double gMiddle = n % 2 == 0 ? g[pairs] : 0;
        double hMiddle = n % 2 == 0 ? h[pairs] : 0;
        gg[target] = ggFactor * (2 * ggSum + gMiddle * gMiddle);
        hh[target] = hhFactor * (2 * hhSum + hMiddle * hMiddle);
        gh[target] = ghFactor * (ghSum + gMiddle * hMiddle);
    }

    /** The five sums, with the slopes of the first two, in the series' own variable. */
    SideState sums(double x) {
        double gSum = 0, gSlope = 0, hSum = 0, hSlope = 0, ggSum = 0, hhSum = 0, ghSum = 0;
        for (int n = g.length - 1; n >= 0; n--) {
            gSlope = gSlope * x + gSum;
            hSlope = hSlope * x + hSum;
            gSum = gSum * x + g[n];
            hSum = hSum * x + h[n];
            ggSum = ggSum * x + gg[n];
            hhSum = hhSum * x + hh[n];
            ghSum = ghSum * x + gh[n];
        }
        return new SideState(gSum, gSlope, hSum, hSlope, ggSum, hhSum, ghSum);
    }
}
