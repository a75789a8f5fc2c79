package dev.soapfilm.solve.grid;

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
    private final double[] zeros;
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
        before = new double[inner][][];
        after = new double[inner][][];
        for (int i = 0; i < inner; i++) {
            double back = nodes[i + 1] - nodes[i];
            double ahead = nodes[i + 2] - nodes[i + 1];
            double span = back + ahead;
            slope[i] = new double[] {-ahead / (back * span), (ahead - back) / (back * ahead), back / (ahead * span)};
            second[i] = new double[] {2 / (back * span), -2 / (back * ahead), 2 / (ahead * span)};
            pivots[i] = new DenseBlock(inner);
            before[i] = Products.arrays(3, inner);
            after[i] = Products.arrays(3, inner);
        }
        lines = Products.arrays(inner, inner);
        right = new double[inner];
        zeros = new double[inner];
        correction = new double[inner];
    }

    /** Builds and factorises C. A singular matrix shows as numbers that are not finite in later solves. */
    void factorise(Derivatives coefficients, Runnable cancellationCheck) {
        factorise((line, side, weights) -> stencil(coefficients, line, side, weights), cancellationCheck);
    }

    /** Factorises another matrix of the same pattern in its place. */
    void factorise(Stencil stencil, Runnable cancellationCheck) {
        double[][] own = Products.arrays(3, inner);
        for (int i = 0; i < inner; i++) {
            cancellationCheck.run();
            stencil.write(i, 0, before[i]);
            stencil.write(i, 1, own);
            stencil.write(i, 2, after[i]);
            for (int column = 0; column < inner; column++) {
                double[] entries = pivots[i].column(column);

                int first = Math.max(0, column - 1);
                int last = Math.min(inner - 1, column + 1);
                if (i > 0) {
                    // The Schur complement: own - before · (previous pivot)⁻¹ · after.
                    double[][] weights = after[i - 1];
                    double above = first < column ? weights[2][first] : 0;
                    double level = weights[1][column];
                    double below = last > column ? weights[0][last] : 0;
                    double[] one = pivots[i - 1].column(first);
                    double[] two = pivots[i - 1].column(column);
                    double[] three = pivots[i - 1].column(last);
                    for (int j = 0; j < inner; j++) {
                        right[j] = above * one[j] + level * two[j] + below * three[j];
                    }
                    subtractProduct(zeros, 0, before[i], right, entries);
                } else {
                    Arrays.fill(entries, 0);
                }
                for (int row = first; row <= last; row++) {
                    entries[row] += own[column - row + 1][row];
                }
            }
            pivots[i].invert();
        }
    }

    /** Replaces a table by C⁻¹ times it. */
    void solve(DMatrixRMaj table) {
        for (int i = 0; i < inner; i++) {
            subtractProduct(table.data, i * inner, before[i], i > 0 ? lines[i - 1] : zeros, right);
            pivots[i].multiply(right, lines[i]);
        }
        System.arraycopy(lines[inner - 1], 0, table.data, (inner - 1) * inner, inner);
        for (int i = inner - 2; i >= 0; i--) {
            double[] line = lines[i];
            subtractProduct(zeros, 0, after[i], lines[i + 1], right);
            pivots[i].multiply(right, correction);
            for (int j = 0; j < inner; j++) {
                line[j] += correction[j];
                table.data[i * inner + j] = line[j];
            }
        }
    }

    /** The weights that line i gives to line i + side - 1. */
    private void stencil(Derivatives c, int i, int side, double[][] weights) {
        double[] uu = c.uu().data, uv = c.uv().data, vv = c.vv().data, u = c.u().data, v = c.v().data;
        double[] below = weights[0], diagonal = weights[1], above = weights[2];
        double lineSlope = slope[i][side];
        double lineSecond = second[i][side];
        double own = side == 1 ? 1 : 0;
        for (int j = 0; j < inner; j++) {
            int at = i * inner + j;
            double ofSlope = uv[at] * lineSlope + own * v[at];
            double ofSecond = own * vv[at];
            below[j] = ofSlope * slope[j][0] + ofSecond * second[j][0];
            diagonal[j] = ofSlope * slope[j][1] + ofSecond * second[j][1] + uu[at] * lineSecond + u[at] * lineSlope;
            above[j] = ofSlope * slope[j][2] + ofSecond * second[j][2];
        }
    }

    /** Overwrites {@code result} with the entries of {@code from} after {@code start}, less the tridiagonal matrix times x. */
    private void subtractProduct(double[] from, int start, double[][] tridiagonal, double[] x, double[] result) {
        double[] below = tridiagonal[0];
        double[] diagonal = tridiagonal[1];
        double[] above = tridiagonal[2];
        int last = inner - 1;
        double back = 0;
        double here = x[0];
        for (int j = 0; j < last; j++) {
            double ahead = x[j + 1];
            result[j] = from[start + j] - (below[j] * back + diagonal[j] * here + above[j] * ahead);
            back = here;
            here = ahead;
        }
        result[last] = from[start + last] - (below[last] * back + diagonal[last] * here);
    }
}
