package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Vectors;
import java.util.Arrays;

/** The sparse matrix that interpolates a move along a coarser level's directions to one along a finer level's. */
final class Prolongation {
    private final int coarseCount;
    private int[] rows, columns;
    private double[] values;
    private int count;

    Prolongation(Nesting subdivision, Directions coarse, Directions fine) {
        coarseCount = coarse.count;
        rows = new int[2 * fine.count + 16];
        columns = new int[rows.length];
        values = new double[rows.length];
        int old = subdivision.coarse().vertexCount;
        for (int vertex = 0; vertex < old; vertex++) {
            couple(fine, vertex, coarse, vertex, 1);
        }
        for (int k = 0; k < subdivision.parents().length; k++) {
            if (subdivision.weights()[k] > 0) {
                couple(
                        fine,
                        old + k / 3,
                        coarse,
                        subdivision.parents()[k],
                        subdivision.weights()[k]);
            }
        }
    }

    private void couple(Directions fine, int vertex, Directions coarse, int parent, double weight) {
        if (count + 9 > rows.length) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
            columns = Arrays.copyOf(columns, rows.length);
            values = Arrays.copyOf(values, rows.length);
        }
        for (int row = fine.starts[vertex]; row < fine.starts[vertex + 1]; row++) {
            for (int column = coarse.starts[parent]; column < coarse.starts[parent + 1]; column++) {
                rows[count] = row;
                columns[count] = column;
                values[count++] = weight * Vectors.dot(fine.vectors, row, coarse.vectors, column);
            }
        }
    }

    void addTo(double[] fine, double[] coarse) {
        for (int k = 0; k < count; k++) {
            fine[rows[k]] += values[k] * coarse[columns[k]];
        }
    }

    /** Multiplies by the transpose, which takes a load to the coarser level. */
    double[] restrict(double[] fine) {
        double[] coarse = new double[coarseCount];
        for (int k = 0; k < count; k++) {
            coarse[columns[k]] += values[k] * fine[rows[k]];
        }
        return coarse;
    }
}
