package dev.soapfilm.exact;

/** Power series with real coefficients, lowest power first. */
final class Series {
    private Series() {}

    /** Coefficient n of the product a b. */
    static double product(double[] a, double[] b, int n) {
        double even = 0;
        double odd = n % 2 == 0 ? a[n] * b[0] : 0;
        for (int k = 0; k < n; k += 2) {
            even += a[k] * b[n - k];
            odd += a[k + 1] * b[n - k - 1];
        }
        return even + odd;
    }

    static double value(double[] a, double x) {
        double sum = 0;
        for (int n = a.length - 1; n >= 0; n--) {
            sum = sum * x + a[n];
        }
        return sum;
    }

    static double slope(double[] a, double x) {
        double sum = 0;
        for (int n = a.length - 1; n >= 1; n--) {
            sum = sum * x + n * a[n];
        }
        return sum;
    }

    /** Sums at most the first {@code terms} terms. */
    static Complex value(double[] a, Complex z, int terms) {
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
    static int termsFor(double ratio) {
        return 6 + (int) (-38 / Math.log(Math.min(ratio, 0.9)));
    }
}
