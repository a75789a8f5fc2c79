package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Anderson;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.numerics.Products;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Brings one mesh to rest, by the steps of a rule with Anderson's acceleration. */
final class Descent {
    private static final int MAX_STEPS = 200;
    private static final int MAX_SMOOTHINGS = 12;
    private static final int MEMORY = 10;
    private static final int HALVINGS = 12;

    /** The mesh is smoothed where a triangle is down to this share of its area. */
    private static final double SQUEEZED = 0.5;

    /** The most work of the ignored force that may excuse a rise in area, as a share of the area times the residual. */
    private static final double SHEAR_WORK = 0.02;

    /** A mesh that gets no nearer to rest than this residual has no area worth giving. */
    private static final double RESTLESS = 1e-3;

    /** Multigrid is slow on slivers. After so many cycles the matrix is factorised instead. */
    static final int MAX_CYCLES = 16;

    /** For so many steps the area may rise a little, so that an unstable film can come to rest and be found out. */
    private static final int STEPS_UPHILL = 12;

    private final StepRule rule;
    private final Replay replay;
    private final Connectivity connectivity;
    private final @Nullable NewtonStepper coarser;
    private final Supplier<LaplaceStepper> laplace;
    private final Supplier<MatrixPattern> pattern;
    private final AreaGradient given;
    private final double[] areas = new double[MAX_STEPS + 1];
    private final Anderson anderson = new Anderson(MEMORY);

    private AreaGradient mesh;

    /** The mesh before the present run of Newton steps, which move no vertex out of the way of a line. */
    private AreaGradient shapely;

    private double[] pressures;
    private double tolerance;
    private int count;

    /** The step before which no Newton step is tried. */
    private int newtonFrom;

    private int laplaceSteps = 8;

    /** The mesh after it was last smoothed. */
    private AreaGradient smooth;

    private int smoothings;

    /** A matrix, the mesh that it was fitted to, and the sum of the changes since. */
    private final class Fit {
        final Stepper stepper;
        final VolumeConstraint constraint;
        final AreaGradient fitted;
        final boolean newton = count >= newtonFrom;
        double[] position = {};

        Fit() {
            stepper = newton
                    ? new NewtonStepper(new SecondVariation(mesh, pattern.get()), count < MAX_CYCLES ? coarser : null)
                    : laplace.get().fit(mesh, rule == StepRule.DZIUK ? 1 / mesh.area : 0);
            constraint = new VolumeConstraint(mesh, stepper);
            fitted = mesh;
            anderson.forget();
        }

        AreaGradient moved(double[] change) {
            double[] xyz = stepper.displacement(change);
            Products.addMultiple(xyz, 1, mesh.xyz);
            return constraint.restore(new AreaGradient(connectivity, xyz));
        }

        boolean isStale() {
            boolean stalled = count == MAX_CYCLES && stepper instanceof NewtonStepper fine && !fine.isExact();
            return stalled || newton != (count >= newtonFrom) || mesh.differsFrom(fitted, 0.5);
        }
    }

    /** The pressures are a guess. The coarser stepper, if there is one, is that of the level which the start was cut from. */
    Descent(
            AreaGradient start,
            double[] pressures,
            @Nullable NewtonStepper coarser,
            StepRule rule,
            double tolerance,
            Replay replay) {
        this.rule = rule;
        this.tolerance = tolerance;
        this.replay = replay;
        this.coarser = coarser;
        mesh = start;
        connectivity = start.connectivity;
        laplace = new Lazy<>(() -> new LaplaceStepper(start.connectivity));
        pattern = new Lazy<>(() -> new MatrixPattern(start.connectivity));
        this.pressures = pressures;
        given = start;
        shapely = start;
        smooth = start;
        newtonFrom = rule == StepRule.NEWTON ? 0 : Integer.MAX_VALUE;
    }

    Level run() {
        return run(false).orElseThrow();
    }

    /** Empty as soon as Newton's steps would have to be put off, since the others each cost a factorisation. */
    Optional<Level> runIfEasy() {
        return run(rule == StepRule.NEWTON);
    }

    private Optional<Level> run(boolean newtonOnly) {
        Fit fit = refit();
        AreaGradient start = mesh;
        for (; fit.newton || !newtonOnly; count++) {
            PlainStep step = PlainStep.from(mesh, fit.stepper, fit.constraint, pressures, !fit.newton);
            pressures = step.pressures();
            areas[count] = mesh.area;
            replay.add(mesh, step.residual());
            boolean converged = step.residual() <= tolerance;
            if (converged
                    && fit.newton
                    && count < MAX_STEPS
                    && Shear.atRest(mesh, pressures).isJammed()) {
                putOffNewton(MAX_STEPS);
                fit = refit();
                continue;
            }
            double share = count == MAX_STEPS && !converged ? Degeneracy.SHRINKING : Degeneracy.GONE;
            Optional<Ending> collapse = fit.newton ? Optional.empty() : Degeneracy.find(given, mesh, share);
            if (converged || count == MAX_STEPS || collapse.isPresent()) {
                return Optional.of(
                        level(start, fit, step, collapse.orElse(rests(step) ? Ending.AT_REST : Ending.RESTLESS)));
            }
            boolean advanced = advance(fit, step);
            boolean smoothed = !fit.newton && smoothIfSqueezed();
            shapely = fit.newton ? shapely : mesh;
            if (!advanced || smoothed || fit.isStale()) {
                fit = refit();
            }
        }
        return Optional.empty();
    }

    private boolean rests(PlainStep step) {
        return step.residual() <= Math.max(RESTLESS, tolerance) && mesh.volumes.error < 1e-8;
    }

    /** The next step would gain half the square of the residual, and a soft mode may hide far more. */
    private Level level(AreaGradient start, Fit fit, PlainStep step, Ending ending) {
        boolean converged = step.residual() <= tolerance;
        double gain = step.residual() * step.residual() * mesh.area / 2;
        double undone = 100 * gain + (converged ? 0 : 4 * Math.abs(areas[count / 2] - mesh.area));
        NewtonStepper stepper = fit.stepper instanceof NewtonStepper newton ? newton : null;
        return new Level(start, mesh, pressures, count, converged ? gain : 0, undone, ending, stepper);
    }

    private boolean smoothIfSqueezed() {
        if (smoothings == MAX_SMOOTHINGS || mesh.leastShareOf(smooth) > SQUEEZED) {
            return false;
        }
        mesh = Smoothing.whereSqueezed(mesh, smooth, (1 + SQUEEZED) / 2);
        smooth = mesh;
        smoothings++;
        return true;
    }

    /** Makes the matrix afresh, and gives the bubbles their volumes. */
    private Fit refit() {
        Fit fit = new Fit();
        AreaGradient filled = fit.constraint.restore(mesh);
        if (fit.newton && !connectivity.bubbles.isEmpty() && !isGentle(fit, filled)) {
            putOffNewton(laplaceSteps);
            return refit();
        }
        mesh = filled;
        return fit;
    }

    /** Takes so many other steps first, and twice as many the next time. */
    private void putOffNewton(int steps) {
        newtonFrom = count + steps;
        laplaceSteps = 2 * steps;
        // Whatever squeezes the triangles may be collapsing, and the residual falls as it does.
        tolerance = Math.min(tolerance, 1e-5);
    }

    /** Moves the mesh if it can. Returns false if the matrix should be made afresh. */
    private boolean advance(Fit fit, PlainStep step) {
        double[] position = fit.position.length == 0 ? new double[step.change().length] : fit.position;
        double[] change = anderson.move(position, step.load(), step.change(), 1);
        AreaGradient next = fit.moved(change);
        double allowance = count < STEPS_UPHILL ? Math.max(0, -Products.dot(change, step.load())) : 0;
        boolean gentle = isGentle(fit, next);
        if (gentle && rise(next, step, change) <= allowance) {
            fit.position = Vectors.plus(position, 1, change);
            mesh = next;
            return true;
        } else if (fit.newton && !gentle) {
            putOffNewton(laplaceSteps);
        } else if (Products.dot(change, step.load()) <= 0 || !searchAlong(fit, step, change, 3)) {
            searchAlong(fit, step, step.change(), HALVINGS);
        }
        return false;
    }

    /** Takes as much of a change as lowers the energy, and returns whether any did. */
    private boolean searchAlong(Fit fit, PlainStep step, double[] whole, int tries) {
        double[] change = whole.clone();
        for (int k = 0; k < tries; k++) {
            AreaGradient next = fit.moved(change);
            if (rise(next, step, change) <= 0 && isGentle(fit, next)) {
                mesh = next;
                return true;
            }
            Products.scale(change, 0.5);
        }
        return false;
    }

    private boolean isGentle(Fit fit, AreaGradient next) {
        return fit.newton ? next.leastShareOf(shapely) > 0.6 : next.leastShareOf(mesh) > 0.3;
    }

    /**
     * The gain in energy beyond rounding, leaving out the work of the force that the step ignores. That work counts only
     * up to a limit, since it could pay for any move of a tangled mesh.
     */
    private double rise(AreaGradient next, PlainStep step, double[] change) {
        double most = SHEAR_WORK * mesh.area * step.residual();
        return next.energy
                + Math.max(-most, Products.dot(step.ignored(), change))
                - mesh.energy * (1 + 1e-13 + mesh.volumes.error + next.volumes.error);
    }
}
