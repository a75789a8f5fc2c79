package dev.soapfilm.solve.collocation;

import dev.soapfilm.numerics.Products;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Preconditioned steps on one grid, with Anderson's acceleration in the preconditioner's norm. */
final class Relaxation {
    /** The preconditioned operator's eigenvalues lie between about 1 and 2.5. */
    private static final double DAMPING = 0.55;

    private static final int MEMORY = 24;

    private final Equation equation;
    private final boolean flat;
    private final Watcher watcher;

    /** Changes of residual, of step and of position, made orthonormal. */
    private final List<double[][]> history = new ArrayList<>();

    /** Hears of every iterate, and says whether to go on. */
    interface Watcher {
        boolean accepts(double[] positions, double residual);
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Result(double[] positions, double residual) {}

    Relaxation(Equation equation, boolean flat, Watcher watcher) {
        this.equation = equation;
        this.flat = flat;
        this.watcher = watcher;
    }

    /** Returns the best iterate. The first steps are plain ones, which head for a stable film from afar. */
    Result run(double[] start, double tolerance, int plainSteps, int maxSteps) {
        double[] positions = start;
        Result best = new Result(start, Double.POSITIVE_INFINITY);
        double[][] previous = null;
        double damping = DAMPING;
        double recent = Double.POSITIVE_INFINITY;
        for (int count = 0; count <= maxSteps; count++) {
            double[] residual = new double[3 * equation.nodes.free];
            double area = equation.residual(positions, flat, residual);
            if (previous == null || count <= plainSteps || history.size() >= MEMORY) {
                equation.factorise();
                history.clear();
                previous = null;
            }
            double[] step = equation.preconditioned(residual);
            double size = Math.sqrt(dot(residual, step) / area);
            if (!(size <= 4 * recent)) {
                positions = best.positions();
                previous = null;
                recent = Double.POSITIVE_INFINITY;
                damping = Math.max(0.1, 0.7 * damping);
                continue;
            }
            recent = count <= plainSteps ? size : Math.min(size, 1.5 * recent);
            if (size < best.residual() || count <= plainSteps) {
                best = new Result(positions, size);
            }
            if (!watcher.accepts(positions, size) || size <= tolerance) {
                return new Result(positions, size);
            }
            double[][] present = {residual, step, positions};
            if (previous != null) {
                remember(present, previous);
            }
            previous = present;
            positions = advance(present, damping);
        }
        return best;
    }

    private void remember(double[][] present, double[][] previous) {
        double[][] change = new double[3][];
        for (int k = 0; k < 3; k++) {
            change[k] = Arrays.copyOf(present[k], present[0].length);
            Products.addMultiple(change[k], -1, previous[k]);
        }
        double whole = dot(change[0], change[1]);
        for (double[][] known : history) {
            double share = dot(known[0], change[1]);
            for (int k = 0; k < 3; k++) {
                Products.addMultiple(change[k], -share, known[k]);
            }
        }
        double left = dot(change[0], change[1]);
        if (left > 1e-10 * whole) {
            double scale = 1 / Math.sqrt(left);
            for (double[] part : change) {
                for (int k = 0; k < part.length; k++) {
                    part[k] *= scale;
                }
            }
            history.add(change);
        }
    }

    private double[] advance(double[][] present, double damping) {
        double[] move = new double[present[0].length];
        Products.addMultiple(move, -damping, present[1]);
        for (double[][] known : history) {
            double share = dot(known[0], present[1]);
            Products.addMultiple(move, damping * share, known[1]);
            Products.addMultiple(move, -share, known[2]);
        }
        double[] next = present[2].clone();
        for (int k = 0; k < move.length; k++) {
            next[k] += move[k];
        }
        return next;
    }

    static double dot(double[] a, double[] b) {
        double x = 0, y = 0, z = 0;
        for (int k = 0; k < a.length; k += 3) {
            x += a[k] * b[k];
            y += a[k + 1] * b[k + 1];
            z += a[k + 2] * b[k + 2];
        }
        return x + y + z;
    }
}
