package dev.soapfilm.numerics;

/**
 * A small square matrix with an array for each column. The JIT turns loops over whole arrays into vector instructions,
 * which it does not do for EJML's offsets into one array; KernelBenchmark shows the difference.
 */
public final class DenseBlock {
    /** Below this size a vector loop is over before it has paid for its start, and sums in registers are quicker. */
    private static final int LONG_COLUMN = 16;

    private final double[][] columns;
    private final int[] exchanges;

    public DenseBlock(int size) {
        columns = Products.arrays(size, size);

        exchanges = new int[size];
    }

    /** Returns the live column. */
    public double[] column(int index) {
        return columns[index];
    }

    /** Inverts in place by Gauss–Jordan elimination on columns, with partial pivoting. */
    public void invert() {
        int size = columns.length;
        for (int k = 0; k < size; k++) {
            int best = k;
            for (int j = k + 1; j < size; j++) {
                if (Math.abs(columns[j][k]) > Math.abs(columns[best][k])) {
                    best = j;
                }
            }
            exchanges[k] = best;
            double[] pivot = columns[best];
            columns[best] = columns[k];
            columns[k] = pivot;
            eliminate(k, pivot);
        }
        for (int k = size - 1; k >= 0; k--) {
            int other = exchanges[k];
            if (other != k) {
                for (double[] column : columns) {
                    double kept = column[k];
                    column[k] = column[other];
                    column[other] = kept;
                }
            }
        }
    }

    private void eliminate(int k, double[] pivot) {
        double reciprocal = 1 / pivot[k];
        pivot[k] = 1;
        for (int i = 0; i < pivot.length; i++) {
            pivot[i] *= reciprocal;
        }
        // Three of the other columns at a time, since starting a short loop costs more than running it.
        int j = 0;
        for (; j + 3 < columns.length; j += 3) {
            double[] one = other(k, j), two = other(k, j + 1), three = other(k, j + 2);
            double f1 = take(one, k), f2 = take(two, k), f3 = take(three, k);
            for (int i = 0; i < pivot.length; i++) {
                double entry = pivot[i];
                one[i] -= f1 * entry;
                two[i] -= f2 * entry;
                three[i] -= f3 * entry;
            }
        }
        for (; j + 1 < columns.length; j++) {
            Products.addMultiple(other(k, j), -take(other(k, j), k), pivot);
        }
    }

    /** Counts the columns without the one that is skipped. */
    private double[] other(int skipped, int index) {
        return columns[index < skipped ? index : index + 1];
    }

    private static double take(double[] column, int row) {
        double entry = column[row];
        column[row] = 0;
        return entry;
    }

    /** Overwrites {@code result} with this matrix, as {@link #invert} left it, times x. */
    public void multiply(double[] x, double[] result) {
        int size = columns.length;
        if (size < 4 || size >= LONG_COLUMN) {
            Products.combine(columns, x, 0, result);
            return;
        }
        // The last rows overlap those before, which spares a loop for the remainder.
        if (size % 10 == 9 || size % 10 == 0) {
            for (int row = 0; row < size; row += 10) {
                tenRows(x, result, row, Math.min(row + 5, size - 5));
            }
        } else {
            for (int row = 0; row < size; row += 8) {
                eightRows(x, result, Math.min(row, size - 4), Math.min(row + 4, size - 4));
            }
        }
    }

    /** Four rows from i on and four from j on. */
    private void eightRows(double[] x, double[] result, int i, int j) {
        double a0 = 0, a1 = 0, a2 = 0, a3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0;
        for (int k = 0; k < columns.length; k++) {
            double[] column = columns[k];
            double factor = x[k];
            a0 += column[i] * factor;
            a1 += column[i + 1] * factor;
            a2 += column[i + 2] * factor;
            a3 += column[i + 3] * factor;
            b0 += column[j] * factor;
            b1 += column[j + 1] * factor;
            b2 += column[j + 2] * factor;
            b3 += column[j + 3] * factor;
        }
        store(result, i, a0, a1, a2, a3);
        store(result, j, b0, b1, b2, b3);
    }

    /** Five from each, for the sizes at which eights would take a further pass for one or two rows. */
    private void tenRows(double[] x, double[] result, int i, int j) {
        double a0 = 0, a1 = 0, a2 = 0, a3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0, a4 = 0, b4 = 0;
        for (int k = 0; k < columns.length; k++) {
            double[] column = columns[k];
            double factor = x[k];
            a0 += column[i] * factor;
            a1 += column[i + 1] * factor;
            a2 += column[i + 2] * factor;
            a3 += column[i + 3] * factor;
            a4 += column[i + 4] * factor;
            b0 += column[j] * factor;
            b1 += column[j + 1] * factor;
            b2 += column[j + 2] * factor;
            b3 += column[j + 3] * factor;
            b4 += column[j + 4] * factor;
        }
        store(result, i, a0, a1, a2, a3);
        store(result, j, b0, b1, b2, b3);
        result[i + 4] = a4;
        result[j + 4] = b4;
    }

    private static void store(double[] result, int at, double x0, double x1, double x2, double x3) {
        result[at] = x0;
        result[at + 1] = x1;
        result[at + 2] = x2;
        result[at + 3] = x3;
    }
}
