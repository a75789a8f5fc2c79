package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Vectors;
import java.util.List;

/** The volume of each bubble of a mesh, as a sum of signed cones, and its gradient. */
final class ConeVolumes {
    final double[] values;
    final double[][] gradients;

    /** The greatest relative error of any of them. */
    final double error;

    /** Takes the normals of the triangles, as long as twice their areas. */
    ConeVolumes(Connectivity connectivity, double[] xyz, double[] normals) {
        List<Connectivity.Air> bubbles = connectivity.bubbles;
        values = new double[bubbles.size()];
        gradients = new double[values.length][];
        double worst = 0;
        for (int bubble = 0; bubble < values.length; bubble++) {
            gradients[bubble] = new double[xyz.length];
            values[bubble] = measure(connectivity, xyz, normals, bubbles.get(bubble), gradients[bubble]);
            worst = Math.max(
                    worst, Math.abs(values[bubble] / bubbles.get(bubble).volume() - 1));
        }
        error = worst;
    }

    private static double measure(
            Connectivity connectivity, double[] xyz, double[] normals, Connectivity.Air air, double[] gradient) {
        int[] corners = connectivity.corners;
        double volume = 0;
        // Cones from a point of the wall lose no digits, however small the bubble is.
        int apex = -1;
        for (int triangle = 0; triangle < connectivity.triangleCount; triangle++) {
            int side = air.side(connectivity.origins[triangle]);
            if (side != 0) {
                double share = side / 6.0;
                apex = apex < 0 ? corners[3 * triangle] : apex;
                volume += share
                        * Vectors.get(normals, triangle)
                                .dot(Vectors.get(xyz, corners[3 * triangle]).minus(Vectors.get(xyz, apex)));
                for (int k = 0; k < 3; k++) {
                    Vectors.add(gradient, corners[3 * triangle + k], share, normals, triangle);
                }
            }
        }
        return volume;
    }

    /** Adds the push of the air to the force of the tension. */
    double[] withPressure(double[] force, double[] pressures) {
        double[] sum = force;
        for (int bubble = 0; bubble < values.length; bubble++) {
            sum = Vectors.plus(sum, pressures[bubble], gradients[bubble]);
        }
        return sum;
    }

    /** How much greater the pressure is behind a triangle than in front of it. */
    static double pressureJump(Connectivity connectivity, int triangle, double[] pressures) {
        double jump = 0;
        for (int bubble = 0; bubble < pressures.length; bubble++) {
            jump += pressures[bubble] * connectivity.bubbles.get(bubble).side(connectivity.origins[triangle]);
        }
        return jump;
    }

    /**
     * The lumped mass of each vertex times an inertia. The walls of bubbles get some more, on the scale of their
     * curvature, because a matrix would otherwise be singular for a bubble that no wire holds.
     */
    static double[] masses(AreaGradient mesh, double inertia) {
        Connectivity connectivity = mesh.connectivity;
        double[] extras = connectivity.bubbles.stream()
                .mapToDouble(air -> Math.pow(air.volume(), -2.0 / 3))
                .toArray();
        double[] masses = new double[connectivity.vertexCount];
        for (int triangle = 0; triangle < connectivity.triangleCount; triangle++) {
            double density = inertia + 1e-9;
            for (int bubble = 0; bubble < extras.length; bubble++) {
                density += extras[bubble]
                        * Math.abs(connectivity.bubbles.get(bubble).side(connectivity.origins[triangle]));
            }
            for (int k = 0; k < 3; k++) {
                masses[connectivity.corners[3 * triangle + k]] += density * mesh.lengths[triangle] / 6;
            }
        }
        return masses;
    }
}
