package dev.soapfilm.numerics;

/**
 * The logarithm of Γ and its derivative ψ, by Stirling's series after shifting the argument upwards. Both need x > -1.
 * See M. Abramowitz and I. A. Stegun, "Handbook of Mathematical Functions", 1964, chapter 6.
 */
public final class Gamma {
    private static final int SHIFT = 10;

    /** The Bernoulli numbers B2, B4 and so on. */
    private static final double[] BERNOULLI = {
        1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6, -3617.0 / 510
    };

    private Gamma() {}

    /** Returns ln |Γ(x)|, to about 1e-15. */
    public static double log(double x) {
        double y = x + SHIFT;
        double product = 1;
        for (int k = 0; k < SHIFT; k++) {
            product *= (x + k) / y;
        }
        double series = 0;
        for (int k = BERNOULLI.length; k > 0; k--) {
            series = series / (y * y) + BERNOULLI[k - 1] / (2 * k * (2 * k - 1));
        }
        return Math.log(Math.sqrt(2 * Math.PI / y) * Math.exp(-SHIFT) / Math.abs(product))
                + x * (Math.log(y) - 1)
                + series / y;
    }

    public static double digamma(double x) {
        double y = x + SHIFT;
        double series = 0;
        for (int k = BERNOULLI.length; k > 0; k--) {
            series = (series + BERNOULLI[k - 1] / (2 * k)) / (y * y);
        }
        double sum = Math.log(y) - 0.5 / y - series;
        for (int k = SHIFT - 1; k >= 0; k--) {
            sum -= 1 / (x + k);
        }
        return sum;
    }
}
