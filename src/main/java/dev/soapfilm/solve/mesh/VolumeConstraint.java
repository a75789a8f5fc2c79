package dev.soapfilm.solve.mesh;

import dev.soapfilm.numerics.Products;
import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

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
    double[][] loads(ConeVolumes volumes) {
        return Stream.of(volumes.gradients).map(stepper::load).toArray(double[][]::new);
    }

    /**
     * Adds to a change of the unknowns what keeps it from changing the volumes to first order.
     *
     * @return the pressures that this takes
     */
    double[] project(double[] change, double[][] loads) {
        double[] losses = new double[loads.length];
        Arrays.setAll(losses, bubble -> -Products.dot(loads[bubble], change));
        return addVolumes(change, losses, loads);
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
            addVolumes(change, gains, loads(mesh.volumes));
            mesh = new AreaGradient(connectivity, Vectors.plus(mesh.xyz, 1, stepper.displacement(change)));
        }
        return mesh;
    }

    private double[] addVolumes(double[] change, double[] gains, double[][] loads) {
        int count = responses.length;
        if (count == 0) {
            return gains;
        }
        DMatrixRMaj compliance = new DMatrixRMaj(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                compliance.set(i, j, Products.dot(loads[i], responses[j]));
            }
        }
        DMatrixRMaj pressures = new DMatrixRMaj(count, 1);
        CommonOps_DDRM.solve(compliance, new DMatrixRMaj(gains), pressures);
        for (int bubble = 0; bubble < count; bubble++) {
            Products.addMultiple(change, pressures.get(bubble), responses[bubble]);
        }
        return pressures.data;
    }
}
