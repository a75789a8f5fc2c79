package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Products;

/**
 * The plain step from a mesh, which keeps its volumes to first order.
 *
 * @param load the force that the step follows, on the stepper's unknowns
 * @param change the step, in those unknowns
 * @param ignored the rest of the force on them, which lies along the film; empty if there is none
 * @param residual √(load · change / area), which is free of units
 */
@SuppressWarnings("ArrayRecordComponent")
record PlainStep(double[] load, double[] change, double[] ignored, double[] pressures, double residual) {
    /**
     * @param guess the pressures as far as they are known
     * @param across whether to take a slight {@link Shear} out of the load
     */
    static PlainStep from(
            AreaGradient mesh, Stepper stepper, VolumeConstraint constraint, double[] guess, boolean across) {
        ConeVolumes volumes = mesh.volumes;
        double[] force = volumes.withPressure(mesh.force, guess);
        double[] load = stepper.load(force);
        double[] ignored = {};
        if (across) {
            ignored = stepper.load(Shear.of(mesh, force).ignored());
            Products.addMultiple(load, -1, ignored);
        }
        double[] change = stepper.solve(load);
        double[] more = constraint.project(change, load, volumes);
        double residual = Math.sqrt(Math.abs(Products.dot(load, change)) / mesh.area);
        return new PlainStep(load, change, ignored, Vectors.plus(guess, 1, more), residual < 1 ? residual : 1);
    }
}
