package dev.soapfilm.numerics;

import org.ejml.data.DMatrixRMaj;

/** The polynomial Σ c_ij T_i(u) T_j(v). Results are tables with a row for each u and a column for each v. */
public final class ChebyshevSeries {
    private final DMatrixRMaj coefficients;

    ChebyshevSeries(DMatrixRMaj coefficients) {
        this.coefficients = coefficients;
    }

    public int degree() {
        return coefficients.numRows - 1;
    }

    /** The largest coefficient of the two highest degrees: a measure of what the polynomial leaves out. */
    public double tail() {
        double tail = 0;
        for (int high = degree() - 1; high <= degree(); high++) {
            for (int k = 0; k <= degree(); k++) {
                tail = Math.max(
                        tail, Math.max(Math.abs(coefficients.get(high, k)), Math.abs(coefficients.get(k, high))));
            }
        }
        return tail;
    }

    /** Returns this polynomial plus u v. */
    public ChebyshevSeries plusSaddle() {
        DMatrixRMaj sum = coefficients.copy();
        sum.add(1, 1, 1);
        return new ChebyshevSeries(sum);
    }

    /** The first half of {@link #evaluate}, for those who follow it with several maps along v. */
    public DMatrixRMaj alongU(AxisMap inU) {
        return inU.alongU(coefficients);
    }

    public ChebyshevBasis basisAt(double[] points) {
        return ChebyshevBasis.at(points, degree());
    }

    /** Evaluates through one of a {@link ChebyshevBasis}'s three maps on each axis. */
    public DMatrixRMaj evaluate(AxisMap inU, AxisMap inV) {
        return inV.alongV(inU.alongU(coefficients));
    }

    /** The derivative in v at some u on the edge v = side, or the same with the two exchanged. The side is -1 or 1. */
    public double[] slopesAcrossEdge(boolean alongU, double side, double[] points) {
        int size = degree() + 1;
        double[] along = new double[size];
        for (int j = 1; j < size; j++) {
            double slope = j % 2 == 0 ? side * j * j : j * j;
            for (int i = 0; i < size; i++) {
                along[i] += slope * coefficients.data[alongU ? i * size + j : j * size + i];
            }
        }
        double[] slopes = new double[points.length];
        for (int k = 0; k < points.length; k++) {
            slopes[k] = clenshaw(along, points[k]);
        }
        return slopes;
    }

    private static double clenshaw(double[] series, double x) {
        double next = 0, afterNext = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double sum = series[k] + 2 * x * next - afterNext;
            afterNext = next;
            next = sum;
        }
        return series[0] + x * next - afterNext;
    }

    public Derivatives derivatives(ChebyshevBasis us, ChebyshevBasis vs) {
        DMatrixRMaj value = us.value().alongU(coefficients);
        DMatrixRMaj slope = us.slope().alongU(coefficients);
        return new Derivatives(
                vs.value().alongV(slope),
                vs.slope().alongV(value),
                evaluate(us.second(), vs.value()),
                vs.slope().alongV(slope),
                vs.second().alongV(value));
    }
}
