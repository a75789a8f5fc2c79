package dev.soapfilm.numerics;

/** Power series with real coefficients, lowest power first. */
public final class PowerSeries {
    private PowerSeries() {}

    /** Coefficient n of a². */
    public static double square(double[] a, int n) {
        double sum = 0;
        int pairs = (n + 1) / 2;
        for (int k = 0; k < pairs; k++) {
            sum += a[k] * a[n - k];
        }
        return 2 * sum + (n % 2 == 0 ? a[pairs] * a[pairs] : 0);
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
