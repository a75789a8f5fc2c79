package dev.soapfilm.solve.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Relaxes ever finer subdivisions of a base mesh, each starting from the answer on the last. */
final class NestedIteration {
    /** A coarser mesh is relaxed only if the extrapolation needs it, as it may collapse where a finer one holds. */
    private static final int LEAST_TRIANGLES = 150;

    /** What collapses on so many triangles is not tried again on more. */
    private static final int MAX_RETRIED = 3000;

    /** The flow in time is shown on about so many triangles. */
    private static final int WATCHED_TRIANGLES = 500;

    private final StepRule rule;
    private final double tolerance;
    private final Replay replay;

    NestedIteration(StepRule rule, double tolerance, Replay replay) {
        this.rule = rule;
        this.tolerance = tolerance;
        this.replay = replay;
    }

    /**
     * Returns two or more levels at rest, or levels of which only the last is not.
     *
     * @param splits into how many parts each level's sides are cut for the next
     */
    List<Level> run(AreaGradient base, List<Integer> splits) {
        Deque<Integer> left = new ArrayDeque<>(splits);
        boolean replayed = rule != StepRule.DZIUK || !watch(base, splits);
        AreaGradient start = base;
        while (left.size() > 2 && start.connectivity.triangleCount < LEAST_TRIANGLES) {
            start = split(start, left.removeFirst());
        }
        replay.setPaused(rule == StepRule.DZIUK);
        Level level = relaxFirst(start);
        while (!level.isAtRest() && !left.isEmpty() && level.triangleCount() < MAX_RETRIED) {
            start = split(start, left.removeFirst());
            level = relaxFirst(start);
        }
        List<Level> levels = new ArrayList<>(List.of(level));
        while (level.isAtRest() && (!left.isEmpty() || levels.size() < 2)) {
            start = split(level.mesh(), left.isEmpty() ? 2 : left.removeFirst());
            replay.setPaused(rule == StepRule.DZIUK && !(replayed && left.isEmpty()));
            level = new Relaxation(start, level, rule, tolerance, replay).run();
            levels.add(level);
        }
        return levels;
    }

    /** Shows Dziuk's flow in time, and returns whether something collapsed in it. */
    private boolean watch(AreaGradient base, List<Integer> splits) {
        AreaGradient start = base;
        for (int k = 0; k < splits.size() && start.connectivity.triangleCount < WATCHED_TRIANGLES; k++) {
            start = split(start, splits.get(k));
        }
        return new Flow(start, replay).watch();
    }

    private Level relaxFirst(AreaGradient start) {
        AreaGradient mesh = start;
        if (Folds.of(start).area() > 0) {
            mesh = new Flow(start, replay).leap(40, 1e-4);
        } else if (rule != StepRule.NEWTON) {
            mesh = new Flow(start, replay).leap(4, 0.03);
        }
        return new Relaxation(mesh, null, rule, tolerance, replay).run();
    }

    static AreaGradient split(AreaGradient coarse, int parts) {
        return onWire(coarse, UniformSplit.of(coarse.connectivity, parts));
    }

    /** Places the vertices of a finer level. Where the wire bends far from its chords, the film is drawn along. */
    static AreaGradient onWire(AreaGradient coarse, Connectivity fine) {
        double[] xyz = Objects.requireNonNull(fine.subdivision).interpolate(coarse.xyz, 3);
        AreaGradient flat = new AreaGradient(fine, xyz);
        if (!fine.wire.isCurved()) {
            return flat;
        }
        AreaGradient snapped = new AreaGradient(fine, fine.wire.snap(xyz, coarse.connectivity.vertexCount));
        return snapped.leastShareOf(flat) > 0.4
                ? snapped
                : new AreaGradient(fine, new LaplaceStepper(fine).follow(flat, snapped.xyz));
    }
}
