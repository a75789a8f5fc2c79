package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.numerics.NestedDissection;
import dev.soapfilm.numerics.SparseCholesky;
import java.util.Arrays;
import java.util.function.Supplier;

/** Which {@link Directions} of a mesh are coupled: by rows, those that lie left of the diagonal. For one thread. */
final class MatrixPattern {
    final int size;
    final int[] rowStarts, columns;

    /** Where in a row of its higher end each edge's entries begin. */
    private final int[] offsets;

    private final Supplier<SparseCholesky> analysed = new Lazy<>(this::analyse);

    MatrixPattern(Connectivity connectivity) {
        Adjacency edges = connectivity.edges;
        int[] starts = connectivity.freedom.starts;
        size = starts[connectivity.vertexCount];
        offsets = new int[edges.edgeCount()];
        rowStarts = new int[size + 1];
        for (int vertex = 0; vertex < connectivity.vertexCount; vertex++) {
            int length = 0;
            for (int edge = edges.edgesBelow(vertex); edge < edges.edgesBelow(vertex + 1); edge++) {
                offsets[edge] = length;
                length += connectivity.freedom.degrees[edges.low(edge)];
            }
            for (int row = starts[vertex]; row < starts[vertex + 1]; row++) {
                rowStarts[row + 1] = rowStarts[row] + length + row - starts[vertex];
            }
        }
        columns = new int[rowStarts[size]];
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            int high = edges.high(edge);
            int low = edges.low(edge);
            for (int row = starts[high]; row < starts[high + 1]; row++) {
                for (int column = starts[low], at = slot(row, edge); column < starts[low + 1]; column++) {
                    columns[at++] = column;
                }
            }
        }
        for (int vertex = 0; vertex < connectivity.vertexCount; vertex++) {
            for (int row = starts[vertex] + 1; row < starts[vertex + 1]; row++) {
                for (int column = starts[vertex]; column < row; column++) {
                    columns[slotWithinVertex(row, column)] = column;
                }
            }
        }
    }

    /** The entry that couples a direction of an edge's higher end to the first direction of its lower end. */
    int slot(int row, int edge) {
        return rowStarts[row] + offsets[edge];
    }

    /** The entry that couples a direction of a vertex to an earlier one of the same. */
    int slotWithinVertex(int row, int column) {
        return rowStarts[row + 1] - (row - column);
    }

    /** Room for the factor of a matrix with this pattern. */
    SparseCholesky newFactor() {
        return new SparseCholesky(analysed.get());
    }

    private SparseCholesky analyse() {
        int[] rows = new int[columns.length];
        for (int row = 0; row < size; row++) {
            Arrays.fill(rows, rowStarts[row], rowStarts[row + 1], row);
        }
        return new SparseCholesky(rows, columns, NestedDissection.order(size, rows, columns));
    }
}
