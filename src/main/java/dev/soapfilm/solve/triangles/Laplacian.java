package dev.soapfilm.solve.triangles;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/** K + M/τ on the free vertices, with K the cotangent matrix and M the lumped mass matrix, and its Cholesky factor. */
final class Laplacian {
    private final int[] triangles;
    private final int[] order;
    private final int[] rank;

    /** For each corner of each triangle, where the matrix keeps the side across from it; -1 if an end is fixed. */
    private final int[] slots;

    private final DMatrixSparseCSC upper;
    private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();

    Laplacian(Subdivision subdivision, boolean[] fixed) {
        this(subdivision, fixed, new int[0]);
    }

    /** The separators are vertices that are known to cut the subdivision into pieces. */
    Laplacian(Subdivision subdivision, boolean[] fixed, int[] separators) {
        triangles = subdivision.triangles;
        Graph graph = new Graph(subdivision);
        order = graph.dissected(fixed, separators);
        rank = new int[subdivision.size()];
        Arrays.fill(rank, -1);
        for (int k = 0; k < order.length; k++) {
            rank[order[k]] = k;
        }
        upper = new DMatrixSparseCSC(order.length, order.length, order.length + triangles.length);
        for (int column = 0; column < order.length; column++) {
            for (int other : graph.neighbours[order[column]]) {
                if (rank[other] >= 0 && rank[other] < column) {
                    upper.nz_rows[upper.nz_length++] = rank[other];
                }
            }
            upper.nz_rows[upper.nz_length++] = column;
            upper.col_idx[column + 1] = upper.nz_length;
        }
        slots = new int[triangles.length];
        for (int corner = 0; corner < slots.length; corner++) {
            int a = rank[triangles[Tension.next(corner)]];
            int b = rank[triangles[Tension.next(Tension.next(corner))]];
            slots[corner] = a < 0 || b < 0 ? -1 : upper.nz_index(Math.min(a, b), Math.max(a, b));
        }
    }

    /** Returns false if the matrix is not positive definite, as on a net that has collapsed. */
    boolean factor(Tension tension, double inverseTimeStep) {
        if (order.length == 0) {
            return true;
        }
        double[] values = upper.nz_values;
        Arrays.fill(values, 0);
        for (int corner = 0; corner < slots.length; corner++) {
            int next = Tension.next(corner);
            if (slots[corner] >= 0) {
                values[slots[corner]] -= tension.weights[corner];
            }
            if (rank[triangles[corner]] >= 0) {
                values[upper.col_idx[rank[triangles[corner]] + 1] - 1] +=
                        tension.weights[next] + tension.weights[Tension.next(next)];
            }
        }
        for (int k = 0; k < order.length; k++) {
            values[upper.col_idx[k + 1] - 1] += inverseTimeStep * tension.masses[order[k]];
        }
        boolean factored = cholesky.decompose(upper);
        cholesky.setStructureLocked(true);
        return factored;
    }

    /** The move of every vertex under a force. One pass over the factor serves x, y and z. */
    double[] solve(double[] force) {
        double[] x = new double[3 * order.length];
        for (int k = 0; k < order.length; k++) {
            System.arraycopy(force, 3 * order[k], x, 3 * k, 3);
        }
        DMatrixSparseCSC lower = cholesky.getL();
        for (int column = 0; column < order.length; column++) {
            forward(lower, column, x);
        }
        double[] move = new double[force.length];
        for (int column = order.length - 1; column >= 0; column--) {
            backward(lower, column, x);
            System.arraycopy(x, 3 * column, move, 3 * order[column], 3);
        }
        return move;
    }

    private static void forward(DMatrixSparseCSC lower, int column, double[] x) {
        double inverse = 1 / lower.nz_values[lower.col_idx[column]];
        double a = x[3 * column] * inverse;
        double b = x[3 * column + 1] * inverse;
        double c = x[3 * column + 2] * inverse;
        x[3 * column] = a;
        x[3 * column + 1] = b;
        x[3 * column + 2] = c;
        for (int k = lower.col_idx[column] + 1; k < lower.col_idx[column + 1]; k++) {
            int row = 3 * lower.nz_rows[k];
            x[row] -= lower.nz_values[k] * a;
            x[row + 1] -= lower.nz_values[k] * b;
            x[row + 2] -= lower.nz_values[k] * c;
        }
    }

    private static void backward(DMatrixSparseCSC lower, int column, double[] x) {
        double a = x[3 * column];
        double b = x[3 * column + 1];
        double c = x[3 * column + 2];
        for (int k = lower.col_idx[column] + 1; k < lower.col_idx[column + 1]; k++) {
            int row = 3 * lower.nz_rows[k];
            a -= lower.nz_values[k] * x[row];
            b -= lower.nz_values[k] * x[row + 1];
            c -= lower.nz_values[k] * x[row + 2];
        }
        double inverse = 1 / lower.nz_values[lower.col_idx[column]];
        x[3 * column] = a * inverse;
        x[3 * column + 1] = b * inverse;
        x[3 * column + 2] = c * inverse;
    }
}
