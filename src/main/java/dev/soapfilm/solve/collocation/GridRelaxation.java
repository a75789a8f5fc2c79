package dev.soapfilm.solve.collocation;

import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Anderson;
import dev.soapfilm.numerics.Products;
import java.util.Arrays;
import java.util.function.Predicate;

/** Preconditioned steps on one grid, with Anderson's acceleration in the preconditioner's norm. */
final class GridRelaxation {
    /** The preconditioned operator's eigenvalues lie between about 1 and 2.5. */
    private static final double DAMPING = 0.55;

    private static final int MEMORY = 24;

    private final Equation equation;
    private final boolean flat;

    /** Hears of every iterate, and says whether to go on. */
    private final Predicate<State> proceed;

    /** An iterate, and the size of its residual in the preconditioner's norm, free of units. */
    record State(Polynomials surface, double residual) {}

    /** With {@code flat} it solves Laplace's equation in place of the film's. */
    GridRelaxation(Equation equation, boolean flat, Predicate<State> proceed) {
        this.equation = equation;
        this.flat = flat;
        this.proceed = proceed;
    }

    /** Returns the best iterate. The first steps are plain ones, which head for a stable film from afar. */
    State run(double[] start, double tolerance, int plainSteps, int maxSteps) {
        double[] positions = start;
        State best = new State(new Polynomials(equation.nodes, start), Double.POSITIVE_INFINITY);
        Anderson anderson = new Anderson(MEMORY);
        boolean stale = true;
        double damping = DAMPING;
        double recent = Double.POSITIVE_INFINITY;
        for (int count = 0; count <= maxSteps; count++) {
            double[] residual = new double[3 * equation.nodes.free];
            double area = equation.residual(positions, flat, residual);
            if (stale || count <= plainSteps || anderson.isFull()) {
                equation.factorise();
                anderson.forget();
                stale = false;
            }
            double[] step = equation.preconditioned(residual);
            double size = Math.sqrt(Products.dot(residual, step) / area);
            if (!(size <= 4 * recent)) {
                positions = best.surface().positions();
                stale = true;
                recent = Double.POSITIVE_INFINITY;
                damping = Math.max(0.1, 0.7 * damping);
                continue;
            }
            recent = count <= plainSteps ? size : Math.min(size, 1.5 * recent);
            State state = new State(new Polynomials(equation.nodes, positions), size);
            if (size < best.residual() || count <= plainSteps) {
                best = state;
            }
            if (!proceed.test(state) || size <= tolerance) {
                return state;
            }
            double[] move = anderson.move(positions, residual, step, -damping);
            positions = Vectors.plus(positions, 1, Arrays.copyOf(move, positions.length));
        }
        return best;
    }
}
