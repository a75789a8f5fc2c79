package dev.soapfilm.solve.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Relaxes ever finer subdivisions of a base mesh, each starting from the answer on the last. */
final class NestedIteration {
    /** What collapses on so many triangles is not tried again on more. */
    private static final int MAX_RETRIED = 3000;

    /** The flow in time is shown on about so many triangles. */
    private static final int WATCHED_TRIANGLES = 500;

    /** A mesh is far from rest if relaxing it takes away this share of its area. */
    private static final double FAR_FROM_REST = 0.1;

    private static final int MAX_GRADINGS = 16;

    private final Plan plan;
    private final StepRule rule;
    private final Replay replay;

    /** The splits that are still to be made. */
    private final Deque<Integer> splits;

    NestedIteration(Plan plan, StepRule rule, Replay replay) {
        this.plan = plan;
        this.rule = rule;
        this.replay = replay;
        splits = new ArrayDeque<>(plan.splits());
    }

    /**
     * Returns two or more levels at rest, each cut evenly from the one before, or levels of which only the last is not
     * at rest.
     */
    List<Level> run(AreaGradient base) {
        boolean replayed = rule != StepRule.DZIUK || !watch(base);
        replay.setPaused(rule == StepRule.DZIUK);
        List<Level> levels = new ArrayList<>(List.of(first(base)));
        for (Level level = levels.get(0); level.isAtRest() && (!splits.isEmpty() || needsMore(levels)); ) {
            Level graded = splits.size() >= 2 || (levels.size() == 1 && !splits.isEmpty()) ? graded(level) : level;
            if (graded.triangleCount() > level.triangleCount()) {
                levels = new ArrayList<>(List.of(graded));
                if (!graded.isAtRest()) {
                    break;
                }
            }
            boolean extra = splits.isEmpty() && levels.size() > 1 && !isCheap(4 * level.triangleCount());
            AreaGradient start = split(graded.mesh(), nextSplit());
            replay.setPaused(rule == StepRule.DZIUK && !(replayed && splits.isEmpty()));
            Descent relaxation = relaxation(start, graded.pressures(), graded.stepper());
            Optional<Level> finer = extra ? relaxation.runIfEasy() : Optional.of(relaxation.run());
            if (finer.isEmpty()) {
                break;
            }
            level = finer.get();
            levels.add(level);
        }
        return levels;
    }

    private int nextSplit() {
        return splits.isEmpty() ? 2 : splits.removeFirst();
    }

    /** Whether to halve once more for the goal's sake. After a level that was hard, the next costs too much to do so often. */
    private boolean needsMore(List<Level> levels) {
        Level last = levels.get(levels.size() - 1);
        boolean easy = rule == StepRule.NEWTON ? last.wasEasy() : last.steps() < Descent.MAX_CYCLES;
        int next = 4 * last.triangleCount();
        return levels.size() < 2
                || ((easy ? next <= plan.maxTriangles() : isCheap(next))
                        && ErrorEstimate.ofLevels(levels) > plan.goal() * last.mesh().area);
    }

    private boolean isCheap(int triangles) {
        return 8 * triangles <= plan.maxTriangles();
    }

    /** Shows Dziuk's flow in time, and returns whether something collapsed in it. */
    private boolean watch(AreaGradient base) {
        AreaGradient start = base;
        for (int k = 0; k < plan.splits().size() && start.connectivity.triangleCount < WATCHED_TRIANGLES; k++) {
            start = split(start, plan.splits().get(k));
        }
        return new Flow(start, replay).watch();
    }

    /** The coarsest level that comes to rest, or else the last that was tried. */
    private Level first(AreaGradient base) {
        double[] pressures = new double[base.connectivity.bubbles.size()];
        AreaGradient start = base;
        if (splits.size() > 2 && isFew(base) && base.connectivity.freedom.hasPoints()) {
            // Moving the few points of a pattern first spares the finer meshes a long journey that would distort them.
            Level pattern = relax(base, pressures);
            start = holds(base, pattern) && pattern.loss() > FAR_FROM_REST / 10 * base.area ? pattern.mesh() : base;
        }
        while (splits.size() > 2 && isFew(start)) {
            start = split(start, splits.removeFirst());
        }
        while (true) {
            Level level = relax(new Flow(start, replay).untangle(rule == StepRule.NEWTON ? 0 : 2), pressures);
            if (holds(start, level) || (splits.isEmpty() && !isFew(start)) || level.triangleCount() >= MAX_RETRIED) {
                return level;
            }
            start = split(start, nextSplit());
        }
    }

    private static boolean isFew(AreaGradient mesh) {
        return mesh.connectivity.triangleCount < Plan.FEW_TRIANGLES;
    }

    /** A few triangles may shrink a sheet for a slight gain, and leave it too small for finer ones to restore. */
    private static boolean holds(AreaGradient start, Level level) {
        return level.isAtRest()
                && (!isFew(start)
                        || level.mesh().leastShareOf(start) > 0.1
                        || level.mesh().area < (1 - FAR_FROM_REST) * start.area);
    }

    /**
     * Halves edges until none would be off by more than the plan allows, once the remaining splits are made. Between
     * rounds it takes only a few steps, since a mesh that is too coarse lowers its area by crushing triangles.
     */
    private Level graded(Level even) {
        double growth = splits.stream().mapToDouble(parts -> parts * parts).reduce(1, (a, b) -> a * b);

        AreaGradient mesh = even.mesh();
        for (int count = 0; count < MAX_GRADINGS; count++) {
            int triangles = mesh.connectivity.triangleCount;
            int room = (int) (plan.maxTriangles() / (4 * growth)) - triangles;
            // Halving one edge adds up to about six triangles, with those that keep the angles bounded.
            BitSet marks = room < 6
                    ? new BitSet()
                    : new Grading(mesh).marks(plan.edgeError() * growth * growth * mesh.area, room / 6);
            if (marks.isEmpty()) {
                break;
            }
            // Even splits extrapolate better, and cost little more when many edges are marked.
            boolean all = 12 * marks.cardinality() > mesh.connectivity.edges.edgeCount() && room > 3 * triangles;
            mesh = all ? split(mesh, 2) : onWire(mesh, Bisection.of(mesh, marks));
            for (int k = 0; k < 2; k++) {
                mesh = new Flow(Smoothing.of(mesh), replay).untangle(1);
            }
        }
        if (mesh.connectivity.triangleCount == even.triangleCount()) {
            return even;
        }
        Level level = relax(Smoothing.of(mesh), even.pressures());
        return level.ending() == Ending.RESTLESS ? even : level;
    }

    private Level relax(AreaGradient start, double[] pressures) {
        return relaxation(start, pressures, null).run();
    }

    private Descent relaxation(AreaGradient start, double[] pressures, @Nullable NewtonStepper coarser) {
        double tolerance = rule == StepRule.NEWTON ? plan.tolerance() : 1e-6;
        return new Descent(start, pressures, coarser, rule, tolerance, replay);
    }

    static AreaGradient split(AreaGradient coarse, int parts) {
        return onWire(coarse, UniformSplit.of(coarse.connectivity, parts));
    }

    /** Places the vertices of a finer level. Where the wire bends far from its chords, the film is drawn along. */
    private static AreaGradient onWire(AreaGradient coarse, Connectivity fine) {
        double[] xyz = Objects.requireNonNull(fine.subdivision).interpolate(coarse.xyz);
        if (!fine.wire.isCurved()) {
            return new AreaGradient(fine, xyz);
        }
        AreaGradient snapped = new AreaGradient(fine, fine.wire.snap(xyz, coarse.connectivity.vertexCount));
        return snapped.squeezesPartOf(coarse)
                ? new AreaGradient(fine, new LaplaceStepper(fine).follow(new AreaGradient(fine, xyz), snapped.xyz))
                : snapped;
    }
}
