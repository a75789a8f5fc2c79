package dev.soapfilm.numerics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Accelerates an iteration that moves along P r, for a residual r and a fixed positive definite P. It mixes the latest
 * iterates so that r·P r is least. See D. G. Anderson, "Iterative procedures for nonlinear integral equations", Journal
 * of the ACM 12, 1965.
 */
public final class Anderson {
    private final int memory;

    /** The differences between iterates, made orthonormal under P. */
    private final Deque<Iterate> history = new ArrayDeque<>();

    private @Nullable Iterate last;

    @SuppressWarnings("ArrayRecordComponent")
    private record Iterate(double[] position, double[] residual, double[] step) {
        void add(double factor, Iterate other) {
            Products.addMultiple(position, factor, other.position);
            Products.addMultiple(residual, factor, other.residual);
            Products.addMultiple(step, factor, other.step);
        }
    }

    /** Keeps at most so many differences, and drops the oldest first. */
    public Anderson(int memory) {
        this.memory = memory;
    }

    public boolean isFull() {
        return history.size() >= memory;
    }

    /** Starts afresh, as it must whenever P changes. */
    public void forget() {
        history.clear();
        last = null;
    }

    /**
     * Returns the move to make from this iterate. It keeps the arrays, which must not change afterwards.
     *
     * @param position may be longer than the residual, if its further entries never move
     * @param step P times the residual
     * @param factor the multiple of the step that the plain iteration would take
     */
    public double[] move(double[] position, double[] residual, double[] step, double factor) {
        if (last != null) {
            Iterate change = new Iterate(Arrays.copyOf(position, step.length), residual.clone(), step.clone());
            change.add(-1, last);
            remember(change);
        }
        last = new Iterate(position, residual, step);
        double[] move = new double[step.length];
        Products.addMultiple(move, factor, step);
        for (Iterate known : history) {
            double share = Products.dot(known.residual(), step);
            Products.addMultiple(move, -factor * share, known.step());
            Products.addMultiple(move, -share, known.position());
        }
        return move;
    }

    private void remember(Iterate change) {
        if (isFull()) {
            history.removeFirst();
        }
        double whole = Products.dot(change.residual(), change.step());
        for (Iterate known : history) {
            change.add(-Products.dot(known.residual(), change.step()), known);
        }
        double left = Products.dot(change.residual(), change.step());
        if (left > 1e-10 * Math.abs(whole)) {
            double scale = 1 / Math.sqrt(left);
            Products.scale(change.position(), scale);
            Products.scale(change.residual(), scale);
            Products.scale(change.step(), scale);
            history.addLast(change);
        }
    }
}
