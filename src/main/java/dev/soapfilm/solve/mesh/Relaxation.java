package dev.soapfilm.solve.mesh;

import dev.soapfilm.numerics.Anderson;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.numerics.Products;
import dev.soapfilm.solve.mesh.Level.Ending;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Brings one mesh to rest, by the steps of a rule with Anderson's acceleration. */
final class Relaxation {
    private static final int MAX_STEPS = 200;
    private static final int MEMORY = 10;
    private static final int HALVINGS = 12;

    /** A mesh that gets no nearer to rest than this residual has no area worth giving. */
    private static final double RESTLESS = 1e-3;

    /** Multigrid is slow on slivers. After so many cycles the matrix is factorised instead. */
    private static final int MAX_CYCLES = 16;

    /** For so many steps the area may rise a little, so that an unstable film can come to rest and be found out. */
    private static final int STEPS_UPHILL = 12;

    private final StepRule rule;
    private final double tolerance;
    private final Replay replay;
    private final Connectivity connectivity;
    private final @Nullable NewtonStepper coarser;
    private final Supplier<LaplaceStepper> laplace;
    private final Anderson anderson = new Anderson(MEMORY);

    private AreaGradient mesh;
    private double[] pressures;
    private int count;

    /** The step before which no Newton step is tried. */
    private int newtonFrom;

    private int laplaceSteps = 4;

    /** A matrix, the mesh that it was fitted to, and the sum of the changes since. */
    private final class Fit {
        final Stepper stepper;
        final VolumeConstraint constraint;
        final AreaGradient fitted;
        final boolean newton = count >= newtonFrom;
        double[] position = {};

        Fit() {
            stepper = newton
                    ? new NewtonStepper(mesh, count < MAX_CYCLES ? coarser : null)
                    : laplace.get().fit(mesh, rule == StepRule.DZIUK ? 1 / mesh.area : 0);
            constraint = new VolumeConstraint(mesh, stepper);
            fitted = mesh;
            anderson.forget();
        }

        AreaGradient moved(double[] change) {
            double[] xyz = stepper.displacement(change);
            Products.addMultiple(xyz, 1, mesh.xyz);
            return new AreaGradient(connectivity, constraint.restore(xyz));
        }

        boolean isStale() {
            boolean stalled = count == MAX_CYCLES && stepper instanceof NewtonStepper fine && !fine.isExact();
            return stalled || newton != count >= newtonFrom || mesh.differsFrom(fitted, 0.5);
        }
    }

    /** The coarser level, if there is one, is the one that the start was cut from. */
    Relaxation(AreaGradient start, @Nullable Level coarser, StepRule rule, double tolerance, Replay replay) {
        this.rule = rule;
        this.tolerance = tolerance;
        this.replay = replay;
        this.coarser = coarser == null ? null : coarser.stepper();
        mesh = start;
        connectivity = start.connectivity;
        laplace = new Lazy<>(() -> new LaplaceStepper(start.connectivity));
        pressures = coarser == null ? new double[connectivity.bubbles.size()] : coarser.pressures();
        newtonFrom = rule == StepRule.NEWTON ? 0 : Integer.MAX_VALUE;
    }

    Level run() {
        AreaGradient start = mesh;
        Fit fit = refit();
        double[] areas = new double[MAX_STEPS + 1];
        for (; ; count++) {
            Step step = Step.from(mesh, fit.stepper, fit.constraint, pressures, !fit.newton);
            pressures = step.pressures();
            areas[count] = mesh.area;
            replay.add(mesh, step.residual());
            boolean last = step.residual() <= tolerance || count == MAX_STEPS;
            Optional<Ending> collapse = last || count % 4 == 3 ? Collapse.find(start, mesh) : Optional.empty();
            if (last || collapse.isPresent()) {
                double undone = 100 * step.residual() * step.residual() * mesh.area;
                if (step.residual() > tolerance) {
                    undone += 4 * Math.abs(areas[count / 2] - mesh.area);
                }
                boolean rests = step.residual() <= RESTLESS
                        && VolumeConstraint.error(connectivity, new Volumes(connectivity, mesh.xyz)) < 1e-8;
                Ending ending = collapse.orElse(rests ? Ending.AT_REST : Ending.RESTLESS);
                NewtonStepper stepper = fit.stepper instanceof NewtonStepper newton ? newton : null;
                return new Level(mesh, pressures, areas[0], undone, ending, stepper);
            }
            if (!advance(fit, step) || fit.isStale()) {
                fit = refit();
            }
        }
    }

    private Fit refit() {
        Fit fit = new Fit();
        double[] xyz = fit.constraint.restore(mesh.xyz);
        mesh = connectivity.bubbles.isEmpty() ? mesh : new AreaGradient(connectivity, xyz);
        return fit;
    }

    /** Moves the mesh if it can. Returns false if the matrix should be made afresh. */
    private boolean advance(Fit fit, Step step) {
        double[] position = fit.position.length == 0 ? new double[step.change().length] : fit.position;
        double[] change = anderson.move(position, step.load(), step.change(), 1);
        AreaGradient next = fit.moved(change);
        double allowance =
                count < STEPS_UPHILL && Products.dot(change, step.load()) < 0 ? -Products.dot(change, step.load()) : 0;
        boolean gentle = isGentle(next);
        if (gentle && rise(next, step, change) <= allowance) {
            fit.position = Vectors.plus(position, 1, change);
            mesh = next;
            return true;
        }
        if (fit.newton && !gentle) {
            laplaceSteps *= 2;
            newtonFrom = count + laplaceSteps;
            return false;
        }
        searchAlong(fit, step);
        return false;
    }

    /** Takes the plain step, or as much of it as lowers the energy. */
    private void searchAlong(Fit fit, Step step) {
        double[] change = step.change().clone();
        for (int halving = 0; halving < HALVINGS; halving++) {
            AreaGradient next = fit.moved(change);
            if (rise(next, step, change) <= 0 && (!fit.newton || isGentle(next))) {
                mesh = next;
                return;
            }
            Products.scale(change, 0.5);
        }
    }

    private boolean isGentle(AreaGradient next) {
        return next.leastShareOf(mesh) > 0.4;
    }

    /** The gain in energy beyond rounding, leaving out the work of the force that the step ignores. */
    private double rise(AreaGradient next, Step step, double[] change) {
        return next.energy + Products.dot(step.ignored(), change) - mesh.energy * (1 + 1e-13);
    }
}
