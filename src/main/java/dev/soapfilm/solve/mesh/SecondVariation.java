package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;

/**
 * The Hessian of A - Σ pV along the {@link Directions}, as a stiffness less a softening. The stiffness is ∫ |∇(n·δ)|²
 * for a move δ, and is positive. The softening comes from the curvature of sheets and lines, and is of lower order.
 */
final class SecondVariation {
    /** Keeps the stiffness definite at a vertex whose triangles all lie along one of its directions. */
    private static final double LEAST_STIFFNESS = 1e-7;

    private SecondVariation() {}

    static MeshMatrix stiffness(AreaGradient mesh, Directions directions) {
        Connectivity connectivity = mesh.connectivity;
        MeshMatrix matrix = masses(mesh, directions);
        int[] starts = directions.starts;
        double[] vectors = directions.vectors;
        // The parts of the directions along the normal of the triangle at hand.
        double[] across = new double[directions.count];
        double[] weights = new double[3];
        for (int triangle = 0; triangle < connectivity.triangleCount; triangle++) {
            double inverse = 1 / mesh.lengths[triangle];
            // A crushed triangle has no normal to speak of, and resists every move.
            boolean crushed = mesh.isCrushed(triangle);
            for (int k = 0; k < 3; k++) {
                int vertex = connectivity.corners[3 * triangle + k];
                weights[k] = mesh.weight(3 * triangle + k);
                for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
                    across[i] = inverse * Vectors.dot(vectors, i, mesh.normals, triangle);
                }
            }
            for (int k = 0; k < 3; k++) {
                int vertex = connectivity.corners[3 * triangle + k];
                double own = weights[k] + weights[k == 0 ? 2 : k - 1];
                for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
                    matrix.diagonal[i] += own * (crushed ? 1 : across[i] * across[i] + LEAST_STIFFNESS);
                    for (int j = starts[vertex]; j < i && !crushed; j++) {
                        matrix.addWithinVertex(i, j, own * across[i] * across[j]);
                    }
                }
                int edge = connectivity.edges.ofSide[3 * triangle + k];
                int high = connectivity.edges.high[edge];
                int low = connectivity.edges.low[edge];
                for (int i = starts[high]; i < starts[high + 1]; i++) {
                    int slot = matrix.slot(i, edge);
                    for (int j = starts[low]; j < starts[low + 1]; j++) {
                        double coupling = crushed ? Vectors.dot(vectors, i, vectors, j) : across[i] * across[j];
                        matrix.values[slot++] -= weights[k] * coupling;
                    }
                }
            }
        }
        return matrix;
    }

    static MeshMatrix softening(AreaGradient mesh, Directions directions, double[] pressures) {
        Connectivity connectivity = mesh.connectivity;
        MeshMatrix matrix = masses(mesh, directions);
        int[] starts = directions.starts;
        for (int side = 0; side < connectivity.corners.length; side++) {
            int triangle = side / 3;
            double jump = Volumes.pressureJump(connectivity, triangle, pressures);
            Vec3 apex = Vectors.get(mesh.xyz, connectivity.corners[Edges.previous(side)]);
            Vec3 axis = Vectors.get(mesh.normals, triangle)
                    .times(0.5 / mesh.lengths[triangle])
                    .plus(-jump / 6, apex);
            int edge = connectivity.edges.ofSide[side];
            int high = connectivity.edges.high[edge];
            int low = connectivity.edges.low[edge];
            double sign = connectivity.corners[side] == high ? 1 : -1;
            for (int i = starts[high]; i < starts[high + 1]; i++) {
                Vec3 turned = axis.cross(Vectors.get(directions.vectors, i));
                int slot = matrix.slot(i, edge);
                for (int j = starts[low]; j < starts[low + 1]; j++) {
                    matrix.values[slot++] -= sign * turned.dot(Vectors.get(directions.vectors, j));
                }
            }
        }
        return matrix;
    }

    /** Both parts start from the same small masses, which cancel in the Hessian. */
    private static MeshMatrix masses(AreaGradient mesh, Directions directions) {
        MeshMatrix matrix = new MeshMatrix(mesh.connectivity.edges, directions);
        double[] masses = Volumes.masses(mesh, 0);
        for (int vertex = 0; vertex < masses.length; vertex++) {
            for (int k = directions.starts[vertex]; k < directions.starts[vertex + 1]; k++) {
                matrix.diagonal[k] = masses[vertex];
            }
        }
        return matrix;
    }
}
