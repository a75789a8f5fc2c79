package dev.soapfilm.numerics;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Polynomials of one degree by their values at the Gauss–Lobatto nodes of [0, 1]. Nobody changes the arrays.
 *
 * @param slope from values to the derivative's values
 * @param series from values to the coefficients of Legendre polynomials
 */
@SuppressWarnings("ArrayRecordComponent")
public record Lobatto(double[] nodes, double[] weights, AxisMap slope, AxisMap series) {
    private static final TableCache<Lobatto> RULES = new TableCache<>();

    public static Lobatto of(int degree) {
        return RULES.get(degree, () -> make(degree));
    }

    private static Lobatto make(int n) {
        double[] nodes = new double[n + 1];
        double[] weights = new double[n + 1];
        double[][] values = new double[n + 1][];
        for (int i = 0; i <= n; i++) {
            double x = (1 - Math.cos(Math.PI * i / n)) / 2;
            for (int step = 0; step < 8 && i > 0 && i < n; step++) {
                double[][] jet = legendre(x, n);
                x -= jet[1][n] / jet[2][n];
            }
            nodes[i] = x;
            values[i] = legendre(x, n)[0];
            weights[i] = 1 / (n * (n + 1) * values[i][n] * values[i][n]);
        }
        DMatrixRMaj slope = new DMatrixRMaj(n + 1, n + 1);
        DMatrixRMaj series = new DMatrixRMaj(n + 1, n + 1);
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= n; j++) {
                series.set(i, j, (i == n ? n : 2 * i + 1) * weights[j] * values[j][i]);
                if (i != j) {
                    slope.set(i, j, values[i][n] / values[j][n] / (nodes[i] - nodes[j]));
                    slope.add(i, i, -slope.get(i, j));
                }
            }
        }
        return new Lobatto(nodes, weights, new AxisMap(slope), new AxisMap(series));
    }

    /** The Legendre polynomials of [0, 1] up to degree n at a point, then their first and second derivatives. */
    public static double[][] legendre(double point, int n) {
        double x = 2 * point - 1;
        double[] value = new double[n + 1];
        double[] slope = new double[n + 1];
        double[] second = new double[n + 1];
        value[0] = 1;
        value[1] = x;
        slope[1] = 2;
        for (int k = 2; k <= n; k++) {
            value[k] = ((2 * k - 1) * x * value[k - 1] - (k - 1) * value[k - 2]) / k;
            slope[k] = slope[k - 2] + (4 * k - 2) * value[k - 1];
            second[k] = second[k - 2] + (4 * k - 2) * slope[k - 1];
        }
        return new double[][] {value, slope, second};
    }

    /** From Legendre coefficients up to degree n to the values (order 0) or a derivative at some points. */
    public static AxisMap evaluation(double[] points, int n, int order) {
        double[][] rows = new double[points.length][];
        Arrays.setAll(rows, k -> legendre(points[k], n)[order]);
        return new AxisMap(new DMatrixRMaj(rows));
    }

    public int size() {
        return nodes.length;
    }
}
