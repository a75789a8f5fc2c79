package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.GraphLaplacian;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The matrix of ∫ |∇φ|² for functions that are linear on each triangle and zero at some fixed vertices. See U. Pinkall
 * and K. Polthier, "Computing discrete minimal surfaces and their conjugates", Experimental Mathematics 2, 1993.
 */
public final class CotangentLaplacian {
    /** A sliver's cotangents are capped, which keeps the matrix fit to factorise. */
    private static final double THINNEST = 1e-9;

    private final Adjacency sides;
    private final int[] free;
    private final GraphLaplacian matrix;
    private final double[] weights;

    public CotangentLaplacian(Adjacency sides, IntPredicate fixed) {
        this.sides = sides;
        free = IntStream.range(0, sides.vertexCount()).filter(fixed.negate()).toArray();
        int[] rows = new int[sides.vertexCount()];
        Arrays.fill(rows, free.length);
        for (int row = 0; row < free.length; row++) {
            rows[free[row]] = row;
        }
        weights = new double[sides.edgeCount()];
        matrix = GraphLaplacian.dissected(
                free.length,
                IntStream.range(0, weights.length)
                        .map(edge -> rows[sides.low(edge)])
                        .toArray(),
                IntStream.range(0, weights.length)
                        .map(edge -> rows[sides.high(edge)])
                        .toArray());
    }

    /** Fits it to triangles that have these points at their corners, and returns whether it is positive definite. */
    public boolean fit(IntFunction<Vec3> atCorner, double massOfVertex) {
        double[] ofSides = new double[sides.halfEdges()];
        Arrays.setAll(ofSides, side -> {
            Vec3 tip = atCorner.apply(Adjacency.previous(side));
            Vec3 one = atCorner.apply(side).minus(tip),
                    other = atCorner.apply(Adjacency.next(side)).minus(tip);
            double least = THINNEST * (one.dot(one) + other.dot(other)) + Double.MIN_NORMAL;
            return one.dot(other) / Math.max(one.cross(other).length(), least) / 2;
        });
        return fit(ofSides, vertex -> massOfVertex);
    }

    /** Fits the matrix to half the cotangent across from each half-edge, with a mass added at each vertex. */
    public boolean fit(double[] ofSides, IntToDoubleFunction masses) {
        Arrays.fill(weights, 0);
        for (int side = 0; side < ofSides.length; side++) {
            weights[sides.edge(side)] += ofSides[side];
        }
        return matrix.factorise(weights, IntStream.of(free).mapToDouble(masses).toArray());
    }

    /** The function under a load, which has one number at each vertex, or three. */
    public double[] solve(double[] load) {
        int width = load.length == sides.vertexCount() ? 1 : 3;
        double[] right = new double[width * free.length];
        for (int row = 0; row < free.length; row++) {
            System.arraycopy(load, width * free[row], right, width * row, width);
        }
        double[] solved = width == 1 ? matrix.solveOne(right) : matrix.solve(right);
        double[] values = new double[load.length];
        for (int row = 0; row < free.length; row++) {
            System.arraycopy(solved, width * row, values, width * free[row], width);
        }
        return values;
    }

    /** The harmonic vectors that agree with these at the fixed vertices. */
    public double[] harmonic(double[] vectors) {
        double[] load = new double[vectors.length];
        for (int edge = 0; edge < weights.length; edge++) {
            for (int axis = 0; axis < 3; axis++) {
                int low = 3 * sides.low(edge) + axis, high = 3 * sides.high(edge) + axis;
                double pull = weights[edge] * (vectors[high] - vectors[low]);
                load[low] += pull;
                load[high] -= pull;
            }
        }
        return Vectors.plus(vectors, 1, solve(load));
    }
}
