package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Multipliers;
import dev.soapfilm.numerics.Products;
import java.util.Arrays;
import java.util.stream.Stream;

/** Holds the bubbles' volumes by Lagrange multipliers, along the moves that a {@link Stepper} gives for more pressure. */
final class VolumeConstraint {
    private static final int CORRECTIONS = 30;
    private static final double TOLERANCE = 1e-10;

    private final Connectivity connectivity;
    private final Stepper stepper;

    /** For each bubble, the change of the unknowns under a unit of its pressure. */
    private final double[][] responses;

    VolumeConstraint(AreaGradient mesh, Stepper stepper) {
        connectivity = mesh.connectivity;
        this.stepper = stepper;
        responses = Stream.of(loads(mesh.volumes)).map(stepper::solve).toArray(double[][]::new);
    }

    /** The load of a unit of each bubble's pressure. */
    private double[][] loads(ConeVolumes volumes) {
        return Stream.of(volumes.gradients).map(stepper::load).toArray(double[][]::new);
    }

    /**
     * Adds to a change of the unknowns what keeps it from changing the volumes to first order, and to its load the push
     * of the air.
     *
     * @return the pressures that this takes
     */
    double[] project(double[] change, double[] load, ConeVolumes volumes) {
        double[][] loads = loads(volumes);
        double[] pressures = Multipliers.impose(change, loads, responses, new double[loads.length]);
        for (int bubble = 0; bubble < loads.length; bubble++) {
            Products.addMultiple(load, pressures[bubble], loads[bubble]);
        }
        return pressures;
    }

    /** Returns a nearby mesh on which each bubble has its volume. */
    AreaGradient restore(AreaGradient start) {
        AreaGradient mesh = start;
        for (int count = 0; count < CORRECTIONS && mesh.volumes.error > TOLERANCE; count++) {
            double[] values = mesh.volumes.values;
            double[] gains = new double[responses.length];
            // A bubble that is far too small grows in stages, as its volume is far from linear in the move.
            Arrays.setAll(
                    gains,
                    bubble -> Math.min(
                            connectivity.bubbles.get(bubble).volume() - values[bubble], Math.abs(values[bubble])));
            double[] change = new double[responses[0].length];
            Multipliers.impose(change, loads(mesh.volumes), responses, gains);
            mesh = new AreaGradient(connectivity, Vectors.plus(mesh.xyz, 1, stepper.displacement(change)));
        }
        return mesh;
    }
}
