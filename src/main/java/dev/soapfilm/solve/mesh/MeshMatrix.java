package dev.soapfilm.solve.mesh;

import dev.soapfilm.numerics.NestedDissection;
import dev.soapfilm.numerics.SparseCholesky;
import java.util.Arrays;

/** A symmetric matrix on the {@link Directions} of a mesh. It keeps its diagonal, and by rows what lies left of it. */
final class MeshMatrix {
    final double[] diagonal;
    final double[] values;

    private final int[] rowStarts, columns;

    /** Where in a row of its higher end each edge's entries begin. */
    private final int[] offsets;

    MeshMatrix(Edges edges, Directions directions) {
        int[] starts = directions.starts;
        offsets = new int[edges.count];
        rowStarts = new int[directions.count + 1];
        for (int vertex = 0; vertex + 1 < starts.length; vertex++) {
            int length = 0;
            for (int edge = edges.starts[vertex]; edge < edges.starts[vertex + 1]; edge++) {
                offsets[edge] = length;
                length += starts[edges.low[edge] + 1] - starts[edges.low[edge]];
            }
            for (int row = starts[vertex]; row < starts[vertex + 1]; row++) {
                rowStarts[row + 1] = rowStarts[row] + length + row - starts[vertex];
            }
        }
        columns = new int[rowStarts[directions.count]];
        int at = 0;
        for (int vertex = 0; vertex + 1 < starts.length; vertex++) {
            for (int row = starts[vertex]; row < starts[vertex + 1]; row++) {
                for (int edge = edges.starts[vertex]; edge < edges.starts[vertex + 1]; edge++) {
                    for (int column = starts[edges.low[edge]]; column < starts[edges.low[edge] + 1]; column++) {
                        columns[at++] = column;
                    }
                }
                for (int column = starts[vertex]; column < row; column++) {
                    columns[at++] = column;
                }
            }
        }
        diagonal = new double[directions.count];
        values = new double[columns.length];
    }

    /** Where the values couple a direction of an edge's higher end to the first direction of its lower end. */
    int slot(int row, int edge) {
        return rowStarts[row] + offsets[edge];
    }

    /** Adds to the entry for two directions of one vertex, of which the row's is not the earlier. */
    void addWithinVertex(int row, int column, double value) {
        if (row == column) {
            diagonal[row] += value;
        } else {
            values[rowStarts[row + 1] - (row - column)] += value;
        }
    }

    double[] times(double[] x) {
        double[] product = new double[x.length];
        for (int row = 0; row < x.length; row++) {
            double sum = diagonal[row] * x[row];
            for (int at = rowStarts[row]; at < rowStarts[row + 1]; at++) {
                sum += values[at] * x[columns[at]];
                product[columns[at]] += values[at] * x[row];
            }
            product[row] = sum;
        }
        return product;
    }

    /** A sweep of Gauss and Seidel's iteration from zero. Adds the residual that is left to the last array. */
    double[] sweepForwards(double[] right, double[] residual) {
        double[] x = new double[right.length];
        for (int row = 0; row < x.length; row++) {
            int start = rowStarts[row], end = rowStarts[row + 1];
            double sum = right[row];
            for (int at = start; at < end; at++) {
                sum -= values[at] * x[columns[at]];
            }
            double value = sum / diagonal[row];
            x[row] = value;
            for (int at = start; at < end; at++) {
                residual[columns[at]] -= values[at] * value;
            }
        }
        return x;
    }

    /** Improves x by a sweep in the other direction, which makes the pair of them symmetric. */
    void sweepBackwards(double[] right, double[] x) {
        double[] rest = right.clone();
        for (int row = x.length - 1; row >= 0; row--) {
            int start = rowStarts[row], end = rowStarts[row + 1];
            double sum = rest[row];
            for (int at = start; at < end; at++) {
                sum -= values[at] * x[columns[at]];
            }
            double value = sum / diagonal[row];
            x[row] = value;
            for (int at = start; at < end; at++) {
                rest[columns[at]] -= values[at] * value;
            }
        }
    }

    SparseCholesky factorise() {
        int[] rows = new int[columns.length];
        for (int row = 0; row < diagonal.length; row++) {
            Arrays.fill(rows, rowStarts[row], rowStarts[row + 1], row);
        }
        SparseCholesky factor =
                new SparseCholesky(rows, columns, NestedDissection.order(diagonal.length, rows, columns));
        factor.factorise(diagonal, values);
        return factor;
    }
}
