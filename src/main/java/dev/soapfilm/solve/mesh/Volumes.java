package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;

/** The volume of each bubble of a mesh, as a sum of signed cones, and its gradient. */
final class Volumes {
    final double[] values;
    final double[][] gradients;

    Volumes(Connectivity connectivity, double[] xyz) {
        values = new double[connectivity.bubbles.size()];
        gradients = new double[values.length][];
        for (int bubble = 0; bubble < values.length; bubble++) {
            gradients[bubble] = new double[xyz.length];
            values[bubble] = measure(connectivity, xyz, connectivity.bubbles.get(bubble), gradients[bubble]);
        }
    }

    private static double measure(Connectivity connectivity, double[] xyz, Connectivity.Air air, double[] gradient) {
        double volume = 0;
        double[] third = new double[3];
        // Cones from a point of the wall lose no digits, however small the bubble is.
        int apex = -1;
        for (int triangle = 0; triangle < connectivity.triangleCount; triangle++) {
            int side = air.side(connectivity.origins[triangle]);
            if (side != 0) {
                int a = connectivity.corners[3 * triangle];
                int b = connectivity.corners[3 * triangle + 1];
                int c = connectivity.corners[3 * triangle + 2];
                apex = apex < 0 ? a : apex;
                Vec3 first = Vectors.get(xyz, a);
                Vec3 normal = Vectors.get(xyz, b)
                        .minus(first)
                        .cross(Vectors.get(xyz, c).minus(first));
                volume += side * normal.dot(first.minus(Vectors.get(xyz, apex))) / 6;
                Vectors.set(third, 0, normal);
                Vectors.add(gradient, a, side / 6.0, third, 0);
                Vectors.add(gradient, b, side / 6.0, third, 0);
                Vectors.add(gradient, c, side / 6.0, third, 0);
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
