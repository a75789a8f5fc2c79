package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Lazy;
import java.util.function.Supplier;

/** The steps of Pinkall and Polthier, and of Dziuk, just as they were published: under the whole force, one by one. */
final class Flow {
    /** The first step in time, as a share of the area. The slowest motion of a disc dies away in about area / 20. */
    private static final double FIRST_STEP = 0.002;

    private static final double GROWTH = 1.1;
    private static final int STEPS_IN_TIME = 150;
    private static final int SHORTENINGS = 8;

    private static final int MAX_LEAPS = 20;

    private final Supplier<LaplaceStepper> laplace;
    private final Replay replay;
    private AreaGradient mesh;
    private double[] pressures;

    Flow(AreaGradient start, Replay replay) {
        this.replay = replay;
        laplace = new Lazy<>(() -> new LaplaceStepper(start.connectivity));
        mesh = start;
        pressures = new double[start.connectivity.bubbles.size()];
    }

    /** Takes so many endless steps in time, and more while the mesh is folded. Many would make slivers. */
    AreaGradient untangle(int steps) {
        for (int count = 0;
                count < steps || (count < MAX_LEAPS && Creases.of(mesh).foldedArea() > 0);
                count++) {
            replay.add(mesh, residual());
            mesh = after(0);
        }
        return mesh;
    }

    /**
     * Follows the flow until it is nearly at rest, in steps that grow, and shorten again where a neck closes.
     *
     * @return whether something collapsed on the way
     */
    boolean watch() {
        AreaGradient start = mesh;
        double time = FIRST_STEP * start.area;
        for (int count = 0; count < STEPS_IN_TIME; count++) {
            double residual = residual();
            replay.add(mesh, residual);
            if (Degeneracy.find(start, mesh, Degeneracy.SHRINKING).isPresent()) {
                return true;
            } else if (residual <= 1e-3) {
                break;
            }
            AreaGradient next = after(1 / time);
            for (int k = 0; k < SHORTENINGS && next.leastShareOf(mesh) < 0.7; k++) {
                time /= 2;
                next = after(1 / time);
            }
            mesh = next;
            time = Math.min(start.area, GROWTH * time);
        }
        return false;
    }

    /** A short step moves little however far the film is from rest, so the residual is that of an endless one. */
    private double residual() {
        Stepper stepper = laplace.get().fit(mesh, 0);
        PlainStep step = PlainStep.from(mesh, stepper, new VolumeConstraint(mesh, stepper), pressures, true);
        pressures = step.pressures();
        return step.residual();
    }

    private AreaGradient after(double inertia) {
        Stepper stepper = laplace.get().fit(mesh, inertia);
        VolumeConstraint constraint = new VolumeConstraint(mesh, stepper);
        PlainStep step = PlainStep.from(mesh, stepper, constraint, pressures, false);
        double[] xyz = Vectors.plus(mesh.xyz, 1, stepper.displacement(step.change()));
        return constraint.restore(new AreaGradient(mesh.connectivity, xyz));
    }
}
