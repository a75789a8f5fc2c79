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

    /** A small inverse once more, row after row; empty for other sizes. */
    private final double[] rows;

    public DenseBlock(int size) {
        columns = Products.arrays(size, size);
        rows = new double[size >= 3 && size < LONG_COLUMN ? size * size : 0];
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
        for (int j = 0; j < size && rows.length > 0; j++) {
            double[] column = columns[j];
            for (int i = 0; i < size; i++) {
                rows[i * size + j] = column[i];
            }
        }
    }

    private void eliminate(int k, double[] pivot) {
        double reciprocal = 1 / pivot[k];
        pivot[k] = 1;
        for (int i = 0; i < pivot.length; i++) {
            pivot[i] *= reciprocal;
        }
        for (int j = 0; j < columns.length; j++) {
            if (j != k) {
                double factor = columns[j][k];
                columns[j][k] = 0;
                Products.addMultiple(columns[j], -factor, pivot);
            }
        }
    }

    /** Overwrites {@code result} with this matrix, as {@link #invert} left it, times x. */
    public void multiply(double[] x, double[] result) {
        if (rows.length == 0) {
            Products.combine(columns, x, 0, result);
            return;
        }
        int size = columns.length;
        for (int next = 0; next < size; next += 3) {
            int i = Math.min(next, size - 3);
            int first = i * size, second = first + size, third = second + size;
            double sum0 = 0, sum1 = 0, sum2 = 0;
            for (int k = 0; k < size; k++) {
                double factor = x[k];
                sum0 += rows[first + k] * factor;
                sum1 += rows[second + k] * factor;
                sum2 += rows[third + k] * factor;
            }
            result[i] = sum0;
            result[i + 1] = sum1;
            result[i + 2] = sum2;
        }
    }
}
