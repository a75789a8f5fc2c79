package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.CotangentLaplacian;
import dev.soapfilm.mesh.Vectors;

/** K + M/τ for x, y and z alike. It resists moves along the film too, and so keeps the triangles in shape. */
final class LaplaceStepper implements Stepper {
    private final CotangentLaplacian laplacian;

    LaplaceStepper(Connectivity connectivity) {
        laplacian = new CotangentLaplacian(
                connectivity.edges, vertex -> connectivity.freedom.degrees[vertex] == Freedom.WIRE);
    }

    /** Fits the matrix to a mesh, with 1/τ as its inertia. */
    LaplaceStepper fit(AreaGradient mesh, double inertia) {
        double[] weights = new double[mesh.connectivity.corners.length];
        double[] own = new double[3];
        for (int triangle = 0; triangle < mesh.connectivity.triangleCount; triangle++) {
            mesh.weights(triangle, own);
            System.arraycopy(own, 0, weights, 3 * triangle, 3);
        }
        double[] masses = ConeVolumes.masses(mesh, inertia);
        laplacian.fit(weights, vertex -> masses[vertex]);
        return this;
    }

    /** Moves the free vertices smoothly along with those on the wire, which go from a mesh's positions to these. */
    double[] follow(AreaGradient mesh, double[] moved) {
        fit(mesh, 0);
        return Vectors.plus(mesh.xyz, 1, laplacian.harmonic(Vectors.plus(moved, -1, mesh.xyz)));
    }

    @Override
    public double[] load(double[] force) {
        return force.clone();
    }

    @Override
    public double[] solve(double[] load) {
        return laplacian.solve(load);
    }

    @Override
    public double[] displacement(double[] change) {
        return change.clone();
    }
}
