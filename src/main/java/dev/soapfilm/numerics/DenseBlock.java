package dev.soapfilm.numerics;

/**
 * A small square matrix with an array for each column. The JIT turns loops over whole arrays into vector instructions,
 * which it does not do for EJML's offsets into one array; KernelBenchmark shows the difference.
 */
public final class DenseBlock {
    /** Below this size a vector loop is over before it has paid for its start, and sums in registers are quicker. */
    private static final int LONG_COLUMN = 24;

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
        for (int next = 0; next < size; next += 4) {
            int i = Math.min(next, size - 4);
            double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
            for (int k = 0; k < size; k++) {
                double[] column = columns[k];
                double factor = x[k];
                sum0 += column[i] * factor;
                sum1 += column[i + 1] * factor;
                sum2 += column[i + 2] * factor;
                sum3 += column[i + 3] * factor;
            }
            result[i] = sum0;
            result[i + 1] = sum1;
            result[i + 2] = sum2;
            result[i + 3] = sum3;
        }
    }
}
