package dev.soapfilm.solve.dip;

import dev.soapfilm.numerics.Products;
import java.util.Arrays;

/** A symmetric positive definite matrix that is used for a few rough solves, and so is not worth factorising. */
final class SparseSystem {
    private static final int MOST_ITERATIONS = 250;

    private final double[] diagonal;
    private int[] rows;
    private int[] columns;
    private double[] values;
    private int count;

    SparseSystem(int size) {
        diagonal = new double[size];
        rows = new int[8 * size + 1];
        columns = new int[rows.length];
        values = new double[rows.length];
    }

    /** Adds to an entry and to its mirror image. */
    void add(int row, int column, double value) {
        if (row == column) {
            diagonal[row] += value;
            return;
        }
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            columns = Arrays.copyOf(columns, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    /**
     * Conjugate gradients with the diagonal as preconditioner: M. R. Hestenes and E. Stiefel, "Methods of conjugate
     * gradients for solving linear systems", Journal of Research of the National Bureau of Standards 49, 1952.
     */
    double[] solve(double[] right, double tolerance) {
        int size = diagonal.length;
        double[] solution = new double[size];
        double[] residual = right.clone();
        double[] scaled = new double[size];
        double[] search = new double[size];
        double[] product = new double[size];
        double goal = 0;
        double last = 1;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            for (int k = 0; k < size; k++) {
                scaled[k] = residual[k] / diagonal[k];
            }
            double norm = Products.dot(scaled, residual);
            goal = iteration == 0 ? tolerance * tolerance * norm : goal;
            if (!(norm > goal)) {
                break;
            }
            Products.addMultiple(scaled, norm / last, search);
            System.arraycopy(scaled, 0, search, 0, size);
            multiply(search, product);
            double step = norm / Products.dot(search, product);
            Products.addMultiple(solution, step, search);
            Products.addMultiple(residual, -step, product);
            last = norm;
        }
        return solution;
    }

    private void multiply(double[] vector, double[] product) {
        for (int k = 0; k < diagonal.length; k++) {
            product[k] = diagonal[k] * vector[k];
        }
        for (int k = 0; k < count; k++) {
            product[rows[k]] += values[k] * vector[columns[k]];
            product[columns[k]] += values[k] * vector[rows[k]];
        }
    }
}
