package dev.soapfilm.solve.mesh;

import dev.soapfilm.numerics.GraphLaplacian;
import java.util.Arrays;
import java.util.stream.IntStream;

/** K + M/τ for x, y and z alike. It resists moves along the film too, and so keeps the triangles in shape. */
final class LaplaceStepper implements Stepper {
    private final Connectivity connectivity;

    /** Each vertex's number among the free ones, or their count if it is on the wire. */
    private final int[] numbers;

    private final int[] free;
    private final GraphLaplacian laplacian;

    LaplaceStepper(Connectivity connectivity) {
        this.connectivity = connectivity;
        free = IntStream.range(0, connectivity.vertexCount)
                .filter(vertex -> connectivity.freedom.degrees[vertex] != Freedom.WIRE)
                .toArray();
        numbers = new int[connectivity.vertexCount];
        Arrays.fill(numbers, free.length);
        for (int k = 0; k < free.length; k++) {
            numbers[free[k]] = k;
        }
        laplacian = GraphLaplacian.dissected(
                free.length,
                IntStream.of(connectivity.edges.low)
                        .map(vertex -> numbers[vertex])
                        .toArray(),
                IntStream.of(connectivity.edges.high)
                        .map(vertex -> numbers[vertex])
                        .toArray());
    }

    /** Fits the matrix to a mesh, with 1/τ as its inertia. */
    LaplaceStepper fit(AreaGradient mesh, double inertia) {
        double[] masses = ConeVolumes.masses(mesh, inertia);
        double[] ofFree = new double[free.length];
        Arrays.setAll(ofFree, k -> masses[free[k]]);
        laplacian.factorise(weights(mesh), ofFree);
        return this;
    }

    /** Moves the free vertices smoothly along with those on the wire, which go from a mesh's positions to these. */
    double[] follow(AreaGradient mesh, double[] moved) {
        double[] shift = Vectors.plus(moved, -1, mesh.xyz);
        double[] weights = weights(mesh);
        double[] force = new double[shift.length];
        Edges edges = connectivity.edges;
        for (int edge = 0; edge < edges.count; edge++) {
            Vectors.add(force, edges.low[edge], weights[edge], shift, edges.high[edge]);
            Vectors.add(force, edges.high[edge], weights[edge], shift, edges.low[edge]);
        }
        return Vectors.plus(moved, 1, displacement(fit(mesh, 0).solve(load(force))));
    }

    private double[] weights(AreaGradient mesh) {
        double[] weights = new double[connectivity.edges.count];
        double[] own = new double[3];
        for (int triangle = 0; triangle < connectivity.triangleCount; triangle++) {
            mesh.weights(triangle, own);
            for (int k = 0; k < 3; k++) {
                weights[connectivity.edges.ofSide[3 * triangle + k]] += own[k];
            }
        }
        return weights;
    }

    @Override
    public double[] load(double[] force) {
        double[] load = new double[3 * free.length];
        for (int k = 0; k < free.length; k++) {
            Vectors.add(load, k, 1, force, free[k]);
        }
        return load;
    }

    @Override
    public double[] solve(double[] load) {
        return laplacian.solve(load);
    }

    @Override
    public double[] displacement(double[] change) {
        double[] displacement = new double[3 * numbers.length];
        for (int k = 0; k < free.length; k++) {
            Vectors.add(displacement, free[k], 1, change, k);
        }
        return displacement;
    }
}
