package dev.soapfilm.solve.triangles;

import java.util.ArrayList;
import java.util.List;

/** Anderson's acceleration of an iteration x ← x + move(x), where the move is a fixed matrix times a force. */
final class Anderson {
    private static final int MEMORY = 10;

    /** Differences between iterates, with the forces orthonormal under that matrix. */
    private final List<double[][]> history = new ArrayList<>();

    private double[][] last = {};

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        add(sum, factor, b);
        return sum;
    }

    private static void add(double[] sum, double factor, double[] b) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * b[k];
        }
    }

    void forget() {
        history.clear();
        last = new double[0][];
    }

    /** The mixture of the iterates so far whose force is least. */
    double[] next(double[] x, double[] force, double[] move) {
        double[] plain = plus(x, 1, move);
        if (last.length > 0) {
            remember(new double[][] {plus(force, -1, last[0]), plus(move, -1, last[1]), plus(plain, -1, last[2])});
        }
        last = new double[][] {force, move, plain};
        double[] mixed = plain.clone();
        for (double[][] old : history) {
            add(mixed, -dot(old[1], force), old[2]);
        }
        return mixed;
    }

    private void remember(double[][] change) {
        if (history.size() == MEMORY) {
            history.remove(0);
        }
        double before = dot(change[0], change[1]);
        for (double[][] old : history) {
            double overlap = dot(old[1], change[0]);
            for (int k = 0; k < 3; k++) {
                add(change[k], -overlap, old[k]);
            }
        }
        double after = dot(change[0], change[1]);
        if (after > 1e-10 * Math.abs(before)) {
            for (double[] vector : change) {
                add(vector, 1 / Math.sqrt(after) - 1, vector);
            }
            history.add(change);
        }
    }
}
