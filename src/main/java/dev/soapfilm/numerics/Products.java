package dev.soapfilm.numerics;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Products of EJML's matrices, arranged for the JIT. Solves spend most of their time here; KernelBenchmark compares it
 * with EJML's own product.
 */
public final class Products {
    /** From this row length on, vector instructions outweigh the cost of starting a vector loop. */
    private static final int LONG_ROW = 19;

    private Products() {}

    public static DMatrixRMaj of(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj product = new DMatrixRMaj(a.numRows, b.numCols);
        multiply(a, b, product);
        return product;
    }

    /** Overwrites {@code product}, which must have the right shape and be neither factor, with a b. */
    public static void multiply(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj product) {
        int rows = a.numRows;
        int columns = b.numCols;
        if (rows < 3 || columns < 3) {
            CommonOps_DDRM.mult(a, b, product);
        } else if (columns >= LONG_ROW) {
            byRows(a, b, product);
        } else {
            // The last block overlaps its neighbour, which spares a loop for the remainder.
            for (int i = 0; i < rows; i += 3) {
                for (int j = 0; j < columns; j += 3) {
                    block(
                            a.data,
                            b.data,
                            product.data,
                            Math.min(i, rows - 3),
                            Math.min(j, columns - 3),
                            a.numCols,
                            columns);
                }
            }
        }
    }

    /**
     * Overwrites {@code result} with the sum of {@code vectors[k]} times {@code weights[start + k]}. The JIT vectorises
     * loops over whole arrays, but not over offsets into one.
     */
    public static void combine(double[][] vectors, double[] weights, int start, double[] result) {
        Arrays.fill(result, 0);
        int k = 0;
        for (; k + 3 < vectors.length; k += 4) {
            double[] v0 = vectors[k], v1 = vectors[k + 1], v2 = vectors[k + 2], v3 = vectors[k + 3];
            double w0 = weights[start + k], w1 = weights[start + k + 1];
            double w2 = weights[start + k + 2], w3 = weights[start + k + 3];
            for (int i = 0; i < result.length; i++) {
                result[i] += w0 * v0[i] + w1 * v1[i] + w2 * v2[i] + w3 * v3[i];
            }
        }
        for (; k < vectors.length; k++) {
            addMultiple(result, weights[start + k], vectors[k]);
        }
    }

    /** Returns {@code new double[count][length]}, for which compiled code would call into the runtime, slowly. */
    public static double[][] arrays(int count, int length) {
        double[][] arrays = new double[count][];
        for (int k = 0; k < count; k++) {
            arrays[k] = new double[length];
        }
        return arrays;
    }

    public static void addMultiple(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    public static void scale(double[] target, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor;
        }
    }

    /** The scalar product, over the length of {@code a}. Four sums run side by side, as each must wait for its last. */
    public static double dot(double[] a, double[] b) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    static double[][] rows(DMatrixRMaj matrix) {
        double[][] rows = new double[matrix.numRows][];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = Arrays.copyOfRange(matrix.data, k * matrix.numCols, (k + 1) * matrix.numCols);
        }
        return rows;
    }

    private static void byRows(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj product) {
        int columns = b.numCols;
        double[][] rows = rows(b);
        double[] sum = new double[columns];
        for (int i = 0; i < a.numRows; i++) {
            combine(rows, a.data, i * a.numCols, sum);
            System.arraycopy(sum, 0, product.data, i * columns, columns);
        }
    }

    /** Three by three entries at a time, so that the sums stay in registers. */
    private static void block(double[] a, double[] b, double[] c, int row, int column, int inner, int columns) {
        double c00 = 0, c01 = 0, c02 = 0, c10 = 0, c11 = 0, c12 = 0, c20 = 0, c21 = 0, c22 = 0;
        int row0 = row * inner;
        int row1 = row0 + inner;
        int row2 = row1 + inner;
        for (int k = 0, at = column; k < inner; k++, at += columns) {
            double b0 = b[at], b1 = b[at + 1], b2 = b[at + 2];
            double a0 = a[row0 + k], a1 = a[row1 + k], a2 = a[row2 + k];
            c00 += a0 * b0;
            c01 += a0 * b1;
            c02 += a0 * b2;
            c10 += a1 * b0;
            c11 += a1 * b1;
            c12 += a1 * b2;
            c20 += a2 * b0;
            c21 += a2 * b1;
            c22 += a2 * b2;
        }
        int at = row * columns + column;
        store(c, at, c00, c01, c02);
        store(c, at + columns, c10, c11, c12);
        store(c, at + 2 * columns, c20, c21, c22);
    }

    private static void store(double[] c, int at, double x0, double x1, double x2) {
        c[at] = x0;
        c[at + 1] = x1;
        c[at + 2] = x2;
    }
}
