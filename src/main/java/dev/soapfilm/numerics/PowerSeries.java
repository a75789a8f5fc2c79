package dev.soapfilm.numerics;

/** Power series with real coefficients, lowest power first. */
public final class PowerSeries {
    private PowerSeries() {}

    /** Writes coefficient n of the square of each of four series. One loop waits no longer on four sums than on one. */
    public static void squares(double[][] series, int n, double[] result) {
        double[] a = series[0], b = series[1], c = series[2], d = series[3];
        double aSum = 0, bSum = 0, cSum = 0, dSum = 0;
        int pairs = (n + 1) / 2;
        for (int k = 0; k < pairs; k++) {
            aSum += a[k] * a[n - k];
            bSum += b[k] * b[n - k];
            cSum += c[k] * c[n - k];
            dSum += d[k] * d[n - k];
        }
        boolean middle = n % 2 == 0;
        result[0] = 2 * aSum + (middle ? a[pairs] * a[pairs] : 0);
        result[1] = 2 * bSum + (middle ? b[pairs] * b[pairs] : 0);
        result[2] = 2 * cSum + (middle ? c[pairs] * c[pairs] : 0);
        result[3] = 2 * dSum + (middle ? d[pairs] * d[pairs] : 0);
    }

    /** Sums at most the first {@code terms} terms. */
    public static Complex value(double[] a, Complex z, int terms) {
        double re = 0;
        double im = 0;
        for (int n = Math.min(terms, a.length) - 1; n >= 0; n--) {
            double next = re * z.re() - im * z.im() + a[n];
            im = re * z.im() + im * z.re();
            re = next;
        }
        return new Complex(re, im);
    }

    /** How many terms reach rounding level at this share of the radius of convergence. */
    public static int termsFor(double ratio) {
        return 6 + (int) (-38 / Math.log(Math.min(ratio, 0.9)));
    }
}
