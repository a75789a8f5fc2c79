package dev.soapfilm.solve.mesh;

import org.jspecify.annotations.Nullable;

/**
 * Where the relaxation of one mesh ended.
 *
 * @param start the mesh before it, once the bubbles had their volumes
 * @param nextGain the area that one more step would take away, if the steps converged
 * @param undone how much area further steps might still take away
 * @param stepper the last one for moves across the film, if the relaxation ended with such steps
 */
@SuppressWarnings("ArrayRecordComponent")
record Level(
        AreaGradient start,
        AreaGradient mesh,
        double[] pressures,
        int steps,
        double nextGain,
        double undone,
        Ending ending,
        @Nullable NewtonStepper stepper) {
    boolean isAtRest() {
        return ending == Ending.AT_REST;
    }

    /** The area at rest. */
    double area() {
        return mesh.area - nextGain;
    }

    /** How much the relaxation changed the area. */
    double loss() {
        return Math.abs(start.area - area());
    }

    SecondVariation secondVariation() {
        if (stepper == null) {
            return new SecondVariation(mesh, new MatrixPattern(mesh.connectivity));
        }
        return stepper.variation.mesh.equals(mesh)
                ? stepper.variation
                : new SecondVariation(mesh, stepper.variation.pattern);
    }

    /** Whether it came to rest by multigrid alone, as the next level then will at four times the cost. */
    boolean wasEasy() {
        return stepper != null && !stepper.isExact() && steps < Descent.MAX_CYCLES;
    }

    int triangleCount() {
        return mesh.connectivity.triangleCount;
    }
}
