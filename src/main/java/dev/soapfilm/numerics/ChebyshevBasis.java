package dev.soapfilm.numerics;

import org.ejml.data.DMatrixRMaj;

/** The polynomials T_0 to T_n and their first two derivatives at some points, as maps from coefficients to values. */
public record ChebyshevBasis(AxisMap value, AxisMap slope, AxisMap second) {
    private static final int SMALL = 128;
    private static final TableCache<ChebyshevBasis> AT_GAUSS_POINTS = new TableCache<>();
    private static final TableCache<ChebyshevBasis> AT_ENDS = new TableCache<>();

    /** Small ones are kept, since making them is a good part of a small solve. */
    public static ChebyshevBasis atGaussPoints(int size, int n) {
        return size > SMALL
                ? at(GaussLegendre.of(size).nodes(), n)
                : AT_GAUSS_POINTS.get(
                        n * (SMALL + 1) + size,
                        () -> at(GaussLegendre.of(size).nodes(), n).prepared());
    }

    /** At -1 and 1. */
    public static ChebyshevBasis atEnds(int n) {
        return AT_ENDS.get(n, () -> at(new double[] {-1, 1}, n).prepared());
    }

    private ChebyshevBasis prepared() {
        return new ChebyshevBasis(value.prepared(), slope.prepared(), second.prepared());
    }

    public static ChebyshevBasis at(double[] points, int n) {
        DMatrixRMaj value = new DMatrixRMaj(points.length, n + 1);
        DMatrixRMaj slope = new DMatrixRMaj(points.length, n + 1);
        DMatrixRMaj second = new DMatrixRMaj(points.length, n + 1);
        double[] t = value.data;
        double[] dt = slope.data;
        double[] ddt = second.data;
        for (int i = 0; i < points.length; i++) {
            double x = points[i];
            int row = i * (n + 1);
            t[row] = 1;
            t[row + 1] = x;
            dt[row + 1] = 1;
            for (int k = row + 2; k <= row + n; k++) {
                t[k] = 2 * x * t[k - 1] - t[k - 2];
                dt[k] = 2 * t[k - 1] + 2 * x * dt[k - 1] - dt[k - 2];
                ddt[k] = 4 * dt[k - 1] + 2 * x * ddt[k - 1] - ddt[k - 2];
            }
        }
        return new ChebyshevBasis(new AxisMap(value), new AxisMap(slope), new AxisMap(second));
    }
}
