package dev.soapfilm.numerics;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A small matrix to or from points that are symmetric about 0, which commutes with that reflection up to a
 * sign. Split into even and odd parts it needs half the multiplications, and a whole line of its input fits in registers.
 * KernelBenchmark compares it with {@link Products}.
 */
final class MirrorProduct {
    private static final int MOST_PAIRS = 8;
    private static final int STRIDE = 2 * MOST_PAIRS;

    private final int inputs;
    private final int outputs;

    /** Whether each side is values at symmetric points; otherwise it is coefficients of even and odd functions in turn. */
    private final boolean fromPoints, toPoints;

    private final double sign;

    /** For each two outputs, the weight of each pair's even part and then that of its odd part. */
    private final double[] weights;

    private MirrorProduct(DMatrixRMaj matrix, boolean fromPoints, boolean toPoints, double sign) {
        this.toPoints = toPoints;
        inputs = matrix.numCols;
        outputs = matrix.numRows;
        this.fromPoints = fromPoints;
        this.sign = sign;
        weights = new double[(outputs + 1) / 2 * STRIDE];
        for (int row = 0; 2 * row < outputs; row++) {
            int ofEven = toPoints ? row : Math.min(outputs - 1, 2 * row + (sign > 0 ? 0 : 1));
            int ofOdd = toPoints ? row : Math.min(outputs - 1, 2 * row + (sign > 0 ? 1 : 0));
            for (int pair = 0; 2 * pair < inputs; pair++) {
                boolean single = 2 * pair + 1 == inputs;
                double share = !fromPoints ? 1 : single ? 0.25 : 0.5;
                int at = row * STRIDE + 2 * pair;
                weights[at] = share * even(matrix.data, ofEven * inputs, 1, pair);
                weights[at + 1] = single ? 0 : share * odd(matrix.data, ofOdd * inputs, 1, pair);
            }
        }
    }

    /** Empty if the matrix has no such symmetry, or has a size at which this way gains nothing. */
    static Optional<MirrorProduct> of(DMatrixRMaj matrix) {
        if (matrix.numCols < 4 || matrix.numCols > 2 * MOST_PAIRS) {
            return Optional.empty();
        }
        for (int kind = 0; kind < 6; kind++) {
            boolean fromPoints = kind < 4, toPoints = kind >= 2;
            double sign = kind % 2 == 0 ? 1 : -1;
            if (isMirrored(matrix, fromPoints, toPoints, sign)) {
                return Optional.of(new MirrorProduct(matrix, fromPoints, toPoints, sign));
            }
        }
        return Optional.empty();
    }

    private static boolean isMirrored(DMatrixRMaj matrix, boolean fromPoints, boolean toPoints, double sign) {
        double rounding = 1e-13 * CommonOps_DDRM.elementMaxAbs(matrix);
        for (int row = 0; row < matrix.numRows; row++) {
            for (int k = 0; k < matrix.numCols; k++) {
                double ofInput =
                        fromPoints ? matrix.get(row, matrix.numCols - 1 - k) : (1 - 2 * (k % 2)) * matrix.get(row, k);
                double ofOutput =
                        toPoints ? matrix.get(matrix.numRows - 1 - row, k) : (1 - 2 * (row % 2)) * matrix.get(row, k);
                if (!(Math.abs(ofOutput - sign * ofInput) <= rounding)) {
                    return false;
                }
            }
        }
        return true;
    }

    void alongU(DMatrixRMaj table, DMatrixRMaj result) {
        lines(table.data, result.data, table.numCols, 1, 1, table.numCols);
    }

    void alongV(DMatrixRMaj table, DMatrixRMaj result) {
        lines(table.data, result.data, table.numRows, inputs, outputs, 1);
    }

    /**
     * Written out for each size, because a loop of a few turns takes longer to start than to run. One form with branches
     * would add a tenth to a small solve. Missing pairs have no weight.
     *
     * @param nextX the distance from one line's start to the next one's in x
     * @param step the distance between a line's entries, in x and in y
     */
    private void lines(double[] x, double[] y, int count, int nextX, int nextY, int step) {
        switch ((inputs + 1) / 2) {
            case 2, 3 -> threePairs(x, y, count, nextX, nextY, step);
            case 4 -> fourPairs(x, y, count, nextX, nextY, step);
            case 5 -> fivePairs(x, y, count, nextX, nextY, step);
            case 6 -> sixPairs(x, y, count, nextX, nextY, step);
            default -> eightPairs(x, y, count, nextX, nextY, step);
        }
    }

    private void threePairs(double[] x, double[] y, int count, int nextX, int nextY, int step) {
        double[] w = weights;
        for (int line = 0; line < count; line++) {
            int from = line * nextX, to = line * nextY;
            double e0 = even(x, from, step, 0), o0 = odd(x, from, step, 0);
            double e1 = even(x, from, step, 1), o1 = odd(x, from, step, 1);
            double e2 = even(x, from, step, 2), o2 = odd(x, from, step, 2);
            for (int k = 0, low = to, high = to + (outputs - 1) * step;
                    low <= high;
                    k += STRIDE, low += step, high -= step) {
                double odd = w[k + 5] * o2 + w[k + 3] * o1 + w[k + 1] * o0;
                double even = w[k + 4] * e2 + w[k + 2] * e1 + w[k] * e0;
                store(even, odd, y, to, low, high, step);
            }
        }
    }

    private void fourPairs(double[] x, double[] y, int count, int nextX, int nextY, int step) {
        double[] w = weights;
        for (int line = 0; line < count; line++) {
            int from = line * nextX, to = line * nextY;
            double e0 = even(x, from, step, 0), o0 = odd(x, from, step, 0);
            double e1 = even(x, from, step, 1), o1 = odd(x, from, step, 1);
            double e2 = even(x, from, step, 2), o2 = odd(x, from, step, 2);
            double e3 = even(x, from, step, 3), o3 = odd(x, from, step, 3);
            for (int k = 0, low = to, high = to + (outputs - 1) * step;
                    low <= high;
                    k += STRIDE, low += step, high -= step) {
                double odd = w[k + 7] * o3 + w[k + 5] * o2 + w[k + 3] * o1 + w[k + 1] * o0;
                double even = w[k + 6] * e3 + w[k + 4] * e2 + w[k + 2] * e1 + w[k] * e0;
                store(even, odd, y, to, low, high, step);
            }
        }
    }

    private void fivePairs(double[] x, double[] y, int count, int nextX, int nextY, int step) {
        double[] w = weights;
        for (int line = 0; line < count; line++) {
            int from = line * nextX, to = line * nextY;
            double e0 = even(x, from, step, 0), o0 = odd(x, from, step, 0);
            double e1 = even(x, from, step, 1), o1 = odd(x, from, step, 1);
            double e2 = even(x, from, step, 2), o2 = odd(x, from, step, 2);
            double e3 = even(x, from, step, 3), o3 = odd(x, from, step, 3);
            double e4 = even(x, from, step, 4), o4 = odd(x, from, step, 4);
            for (int k = 0, low = to, high = to + (outputs - 1) * step;
                    low <= high;
                    k += STRIDE, low += step, high -= step) {
                double odd = w[k + 9] * o4 + w[k + 7] * o3 + w[k + 5] * o2 + w[k + 3] * o1 + w[k + 1] * o0;
                double even = w[k + 8] * e4 + w[k + 6] * e3 + w[k + 4] * e2 + w[k + 2] * e1 + w[k] * e0;
                store(even, odd, y, to, low, high, step);
            }
        }
    }

    private void sixPairs(double[] x, double[] y, int count, int nextX, int nextY, int step) {
        double[] w = weights;
        for (int line = 0; line < count; line++) {
            int from = line * nextX, to = line * nextY;
            double e0 = even(x, from, step, 0), o0 = odd(x, from, step, 0);
            double e1 = even(x, from, step, 1), o1 = odd(x, from, step, 1);
            double e2 = even(x, from, step, 2), o2 = odd(x, from, step, 2);
            double e3 = even(x, from, step, 3), o3 = odd(x, from, step, 3);
            double e4 = even(x, from, step, 4), o4 = odd(x, from, step, 4);
            double e5 = even(x, from, step, 5), o5 = odd(x, from, step, 5);
            for (int k = 0, low = to, high = to + (outputs - 1) * step;
                    low <= high;
                    k += STRIDE, low += step, high -= step) {
                double odd =
                        w[k + 11] * o5 + w[k + 9] * o4 + w[k + 7] * o3 + w[k + 5] * o2 + w[k + 3] * o1 + w[k + 1] * o0;
                double even =
                        w[k + 10] * e5 + w[k + 8] * e4 + w[k + 6] * e3 + w[k + 4] * e2 + w[k + 2] * e1 + w[k] * e0;
                store(even, odd, y, to, low, high, step);
            }
        }
    }

    private void eightPairs(double[] x, double[] y, int count, int nextX, int nextY, int step) {
        double[] w = weights;
        for (int line = 0; line < count; line++) {
            int from = line * nextX, to = line * nextY;
            double e0 = even(x, from, step, 0), o0 = odd(x, from, step, 0);
            double e1 = even(x, from, step, 1), o1 = odd(x, from, step, 1);
            double e2 = even(x, from, step, 2), o2 = odd(x, from, step, 2);
            double e3 = even(x, from, step, 3), o3 = odd(x, from, step, 3);
            double e4 = even(x, from, step, 4), o4 = odd(x, from, step, 4);
            double e5 = even(x, from, step, 5), o5 = odd(x, from, step, 5);
            double e6 = even(x, from, step, 6), o6 = odd(x, from, step, 6);
            double e7 = even(x, from, step, 7), o7 = odd(x, from, step, 7);
            for (int k = 0, low = to, high = to + (outputs - 1) * step;
                    low <= high;
                    k += STRIDE, low += step, high -= step) {
                double odd = w[k + 15] * o7
                        + w[k + 13] * o6
                        + w[k + 11] * o5
                        + w[k + 9] * o4
                        + w[k + 7] * o3
                        + w[k + 5] * o2
                        + w[k + 3] * o1
                        + w[k + 1] * o0;
                double even = w[k + 14] * e7
                        + w[k + 12] * e6
                        + w[k + 10] * e5
                        + w[k + 8] * e4
                        + w[k + 6] * e3
                        + w[k + 4] * e2
                        + w[k + 2] * e1
                        + w[k] * e0;
                store(even, odd, y, to, low, high, step);
            }
        }
    }

    private void store(double even, double odd, double[] y, int to, int low, int high, int step) {
        if (toPoints) {
            y[low] = even + odd;
            y[high] = sign * (even - odd);
        } else {
            int at = 2 * low - to;
            y[at] = sign > 0 ? even : odd;
            if (low < high) {
                y[at + step] = sign > 0 ? odd : even;
            }
        }
    }

    private double even(double[] x, int from, int step, int pair) {
        return fromPoints
                ? x[from + pair * step] + x[from + (inputs - 1 - pair) * step]
                : x[from + Math.min(2 * pair, inputs - 1) * step];
    }

    private double odd(double[] x, int from, int step, int pair) {
        return fromPoints
                ? x[from + pair * step] - x[from + (inputs - 1 - pair) * step]
                : x[from + Math.min(2 * pair + 1, inputs - 1) * step];
    }
}
