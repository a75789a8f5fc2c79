package dev.soapfilm.numerics;

import java.util.stream.IntStream;

/** The matrix of the form Σ weight (x[from] - x[to])², whose links are fixed and whose weights change. */
public final class GraphLaplacian {
    private final int size;
    private final int[] from, to;

    /** The links that join two unknowns. */
    private final int[] inner;

    private final SparseCholesky factor;

    /** Nodes from {@code size} on are held at zero. The others are eliminated in the order of their numbers. */
    public GraphLaplacian(int size, int[] from, int[] to) {
        this(size, from, to, false);
    }

    private GraphLaplacian(int size, int[] from, int[] to, boolean dissect) {
        this.size = size;
        this.from = from;
        this.to = to;
        inner = IntStream.range(0, from.length)
                .filter(link -> from[link] != to[link] && from[link] < size && to[link] < size)
                .toArray();
        int[] ones = IntStream.of(inner).map(link -> from[link]).toArray();
        int[] others = IntStream.of(inner).map(link -> to[link]).toArray();
        int[] order = dissect
                ? NestedDissection.order(size, ones, others)
                : IntStream.range(0, size).toArray();
        factor = new SparseCholesky(ones, others, order);
    }

    /** A Laplacian for nodes whose numbers give no good order of elimination. */
    public static GraphLaplacian dissected(int size, int[] from, int[] to) {
        return new GraphLaplacian(size, from, to, true);
    }

    public void factorise(double[] weights) {
        factorise(weights, new double[size]);
    }

    /** Adds Σ mass x² to the form, and returns whether that is positive definite. */
    public boolean factorise(double[] weights, double[] masses) {
        double[] diagonal = masses.clone();
        for (int link = 0; link < from.length; link++) {
            if (from[link] != to[link] && from[link] < size) {
                diagonal[from[link]] += weights[link];
            }
            if (from[link] != to[link] && to[link] < size) {
                diagonal[to[link]] += weights[link];
            }
        }
        double[] values = new double[inner.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = -weights[inner[k]];
        }
        return factor.factorise(diagonal, values);
    }

    /** Returns the solution for one right side. */
    public double[] solveOne(double[] right) {
        return factor.solve(right);
    }

    /** Returns the solutions for three right sides, whose entries alternate. */
    public double[] solve(double[] right) {
        return factor.solveThree(right);
    }
}
