package dev.soapfilm.solve.exact;

import dev.soapfilm.numerics.PowerSeries;
import dev.soapfilm.numerics.Products;

/**
 * Weierstrass's ℘ for the conformal rectangle, seen from a corner whose long side runs along the real axis. The four
 * functions are ℘ - e1 with its pole at that corner, at the far end of the long side, diagonally opposite, and at the
 * far end of the short side, in that order. Each is tiny far from its poles.
 *
 * <p>The rectangle has 1/long² + 1/short² = 1, a scale that stays moderate however thin it gets.
 */
final class Lattice {
    private static final int THETA_TERMS = 6;

    /** Further than this many short sides from every corner, the four functions are far below rounding. */
    private static final double POLE_REACH = 20;

    final double longSide;
    final double shortSide;

    private final double logNome;
    private final double theta2, theta3, theta4;

    /** Jacobi's functions have the argument √alpha z and the complementary parameter beta / alpha. */
    final double alpha, beta;

    /** Takes the logarithm of long side over short side, which is not negative. */
    Lattice(double logAspect) {
        double aspect = Math.exp(logAspect);
        longSide = Math.sqrt(1 + aspect * aspect);
        shortSide = longSide / aspect;
        // The far corners of a longer rectangle are out of reach anyway, and its nome would underflow.
        logNome = -Math.PI * Math.min(aspect, 3 * POLE_REACH);
        double[] nulls = thetas(0);
        theta2 = nulls[1];
        theta3 = nulls[2];
        theta4 = nulls[3];
        alpha = square(Math.PI / 2 * theta3 * theta3 / shortSide);
        beta = alpha * square(square(theta2 / theta3));
    }

    /** The four functions as series in (z / short side)², the first without its pole 1 / z². */
    Poles atCorner(int terms) {
        double e1 = (alpha + beta) / 3;
        double[] roots = {e1, e1 - beta, e1 - alpha};
        double g2 = 2 * (square(roots[0]) + square(roots[1]) + square(roots[2]));
        double unit = shortSide * shortSide;
        double[][] series = Products.arrays(4, terms);
        double[] own = series[0];
        own[1] = g2 / 20 * unit;
        own[2] = roots[0] * roots[1] * roots[2] / 7 * unit * unit;
        for (int k = 1; k < 4; k++) {
            series[k][0] = roots[k - 1];
        }
        double[] squares = new double[4];
        for (int n = 0; n + 1 < terms; n++) {
            PowerSeries.squares(series, n, squares);
            if (n >= 2) {
                own[n + 1] = 3 * unit * squares[0] / ((2 * n + 5) * (n - 1));
            }
            for (int k = 1; k < 4; k++) {
                series[k][n + 1] = unit * (6 * squares[k] - (n == 0 ? g2 / 2 : 0)) / ((2 * n + 2) * (2 * n + 1));
            }
        }
        own[0] = -e1;
        series[1][0] = 0;
        series[2][0] = -beta;
        series[3][0] = -alpha;
        return new Poles(series);
    }

    /** The four functions as series in (z - x) / x, for x on the near half of the long side. */
    Poles atPoint(double x, int terms) {
        double[][] series = Products.arrays(4, terms);
        if (x > POLE_REACH * shortSide) {
            return new Poles(series);
        }
        double kappa = Math.sqrt(alpha);
        double[] thetas = thetas(Math.PI * x / (2 * shortSide));
        double sn = theta3 / theta4 * thetas[0] / thetas[1];
        double cn = theta2 / theta4 * thetas[3] / thetas[1];
        double dn = theta2 / theta3 * thetas[2] / thetas[1];
        double m = square(square(theta4 / theta3));
        // Keeping the relative accuracy of tiny values keeps long steps stable.
        double[] values = {alpha * square(cn / sn), beta * square(sn / cn), -beta / square(dn), -alpha * square(dn)};
        double sides = 2 * kappa * dn / (sn * cn);
        double across = 2 * kappa * m * sn * cn / dn;
        double[] logSlopes = {-sides, sides, across, -across};
        for (int k = 0; k < 4; k++) {
            series[k][0] = values[k];
            series[k][1] = values[k] * logSlopes[k] * x;
        }
        double[] squares = new double[4];
        for (int n = 0; n + 2 < terms; n++) {
            PowerSeries.squares(series, n, squares);
            for (int k = 0; k < 4; k++) {
                double second = 6 * squares[k] + 4 * (alpha + beta) * series[k][n] + (n == 0 ? 2 * alpha * beta : 0);
                series[k][n + 2] = x * x * second / ((n + 1) * (n + 2));
            }
        }
        return new Poles(series);
    }

    /** θ1 / i, θ2, θ3 and θ4 at the imaginary argument i y. */
    private double[] thetas(double y) {
        double[] sums = {0, 0, 1, 1};
        for (int n = 0; n < THETA_TERMS && logNome * n * (n - 0.5) > -40; n++) {
            double sign = n % 2 == 0 ? 1 : -1;
            double half = logNome * (n + 0.5) * (n + 0.5);
            double rising = Math.exp(half + (2 * n + 1) * y);
            double falling = Math.exp(half - (2 * n + 1) * y);
            sums[0] += sign * (rising - falling);
            sums[1] += rising + falling;
            double whole = logNome * (n + 1) * (n + 1);
            double term = Math.exp(whole + (2 * n + 2) * y) + Math.exp(whole - (2 * n + 2) * y);
            sums[2] += term;
            sums[3] -= sign * term;
        }
        return sums;
    }

    private static double square(double x) {
        return x * x;
    }
}
