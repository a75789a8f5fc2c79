package dev.soapfilm.quad.grid;

import dev.soapfilm.numerics.DenseBlock;
import dev.soapfilm.numerics.Derivatives;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.numerics.Products;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The paper's matrix C: the linearised equation with three-point differences in place of the grid's own derivatives.
 * It is block tridiagonal, one block for each grid line, and is factorised line by line.
 */
final class NinePointMatrix {
    private final int inner;
    private final double[][] slope;
    private final double[][] second;

    /** For each line, the weights of its neighbour line: entry [k][j] multiplies that line's point j + k - 1. */
    private final double[][][] before;

    private final double[][][] after;
    private final DenseBlock[] pivots;
    private final double[][] lines;
    private final double[] right;
    private final double[] correction;

    /** The entries of a nine-point matrix. */
    interface Stencil {
        /** Writes the weights that a line gives to line + side - 1: entry [k][j] multiplies point j + k - 1 there. */
        void write(int line, int side, double[][] weights);
    }

    NinePointMatrix(Grid grid) {
        double[] nodes = grid.nodes();
        inner = grid.n() - 1;
        slope = new double[inner][];
        second = new double[inner][];
        pivots = new DenseBlock[inner];
        for (int i = 0; i < inner; i++) {
            double back = nodes[i + 1] - nodes[i];
            double ahead = nodes[i + 2] - nodes[i + 1];
            double span = back + ahead;
            slope[i] = new double[] {-ahead / (back * span), (ahead - back) / (back * ahead), back / (ahead * span)};
            second[i] = new double[] {2 / (back * span), -2 / (back * ahead), 2 / (ahead * span)};
            pivots[i] = new DenseBlock(inner);
        }
        before = new double[inner][3][inner];
        after = new double[inner][3][inner];
        lines = new double[inner][inner];
        right = new double[inner];
        correction = new double[inner];
    }

    /** Builds and factorises C. A singular matrix shows as numbers that are not finite in later solves. */
    void factorise(Derivatives coefficients, Runnable cancellationCheck) {
        factorise((line, side, weights) -> stencil(coefficients, line, side, weights), cancellationCheck);
    }

    /** Factorises another matrix of the same pattern in its place. */
    void factorise(Stencil stencil, Runnable cancellationCheck) {
        double[][] own = new double[3][inner];
        for (int i = 0; i < inner; i++) {
            cancellationCheck.run();
            stencil.write(i, 0, before[i]);
            stencil.write(i, 1, own);
            stencil.write(i, 2, after[i]);
            for (int column = 0; column < inner; column++) {
                double[] entries = pivots[i].column(column);
                Arrays.fill(entries, 0);
                int first = Math.max(0, column - 1);
                int last = Math.min(inner - 1, column + 1);
                if (i > 0) {
                    // The Schur complement: own - before · (previous pivot)⁻¹ · after.
                    Arrays.fill(right, 0);
                    for (int row = first; row <= last; row++) {
                        Products.addMultiple(right, after[i - 1][column - row + 1][row], pivots[i - 1].column(row));
                    }
                    subtractProduct(before[i], right, entries);
                }
                for (int row = first; row <= last; row++) {
                    entries[row] += own[column - row + 1][row];
                }
            }
            pivots[i].invert();
        }
    }

    /** Replaces an inner table by C⁻¹ times it. */
    void solve(DMatrixRMaj table) {
        for (int i = 0; i < inner; i++) {
            System.arraycopy(table.data, i * inner, right, 0, inner);
            if (i > 0) {
                subtractProduct(before[i], lines[i - 1], right);
            }
            pivots[i].multiply(right, lines[i]);
        }
        for (int i = inner - 1; i >= 0; i--) {
            if (i < inner - 1) {
                Arrays.fill(right, 0);
                subtractProduct(after[i], lines[i + 1], right);
                pivots[i].multiply(right, correction);
                Products.addMultiple(lines[i], 1, correction);
            }
            System.arraycopy(lines[i], 0, table.data, i * inner, inner);
        }
    }

    /** The weights that line i gives to line i + side - 1. */
    private void stencil(Derivatives c, int i, int side, double[][] weights) {
        for (int j = 0; j < inner; j++) {
            int at = i * inner + j;
            double mixed = c.uv().data[at] * slope[i][side];
            for (int k = 0; k < 3; k++) {
                weights[k][j] = mixed * slope[j][k]
                        + (side == 1 ? c.vv().data[at] * second[j][k] + c.v().data[at] * slope[j][k] : 0);
            }
            weights[1][j] += c.uu().data[at] * second[i][side] + c.u().data[at] * slope[i][side];
        }
    }

    private void subtractProduct(double[][] tridiagonal, double[] x, double[] result) {
        double[] below = tridiagonal[0];
        double[] diagonal = tridiagonal[1];
        double[] above = tridiagonal[2];
        int last = inner - 1;
        result[0] -= diagonal[0] * x[0] + above[0] * x[1];
        for (int j = 1; j < last; j++) {
            result[j] -= below[j] * x[j - 1] + diagonal[j] * x[j] + above[j] * x[j + 1];
        }
        result[last] -= below[last] * x[last - 1] + diagonal[last] * x[last];
    }
}
