package dev.soapfilm.numerics;

/**
 * A small square matrix with an array for each column. The JIT turns loops over whole arrays into vector instructions,
 * which it does not do for EJML's offsets into one array; KernelBenchmark shows the difference.
 */
public final class DenseBlock {
    private final double[][] columns;
    private final int[] exchanges;

    public DenseBlock(int size) {
        columns = new double[size][size];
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
        for (int j = 0; j < columns.length; j++) {
            if (j != k) {
                double factor = columns[j][k];
                columns[j][k] = 0;
                Products.addMultiple(columns[j], -factor, pivot);
            }
        }
    }

    /** Overwrites {@code result} with this matrix times x. */
    public void multiply(double[] x, double[] result) {
        Products.combine(columns, x, 0, result);
    }
}
