package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.numerics.GraphLaplacian;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Keeps some vertices of a triangulation, and makes the positions of the others a harmonic function. */
final class Harmonic {
    /** A sliver's cotangents are capped, which keeps the matrix fit to factorise. */
    private static final double THINNEST = 1e-9;

    private Harmonic() {}

    /** Harmonic in the plane of the layout's chart. */
    static List<Vec3> overChart(Triangulation triangles, List<Vec3> positions, IntPredicate kept) {
        Chart chart = requireNonNull(triangles.layout.chart);
        return over(triangles, corner -> chart.flat(triangles.inBase(corner)), positions, kept);
    }

    /** Takes at most so many of Pinkall and Polthier's steps, each harmonic over the last, while there are folds. */
    static FittedSurface unfolded(Triangulation triangles, List<Vec3> positions, int steps) {
        FittedSurface surface = new FittedSurface(triangles, positions);
        for (int step = 0; step < steps && surface.hasFolds(); step++) {
            surface = new FittedSurface(
                    triangles, over(triangles, surface::corner, surface.positions, triangles::isOnWire));
        }
        return surface;
    }

    /** The domain gives a point for each corner, and the cotangents of those triangles weigh the sides. */
    private static List<Vec3> over(
            Triangulation triangles, IntFunction<Vec3> domain, List<Vec3> positions, IntPredicate kept) {
        int[] free = IntStream.range(0, positions.size()).filter(kept.negate()).toArray();
        int[] numbers = new int[positions.size()];
        Arrays.fill(numbers, free.length);
        IntStream.range(0, free.length).forEach(k -> numbers[free[k]] = k);

        Adjacency sides = triangles.sides;
        int[] from = new int[sides.halfEdges()], to = new int[from.length];
        double[] weights = new double[from.length];
        double[] forces = new double[3 * free.length + 3];
        for (int side = 0; side < from.length; side++) {
            from[side] = numbers[sides.from(side)];
            to[side] = numbers[sides.to(side)];
            Vec3 tip = domain.apply(Adjacency.next(Adjacency.next(side)));
            Vec3 one = domain.apply(side).minus(tip),
                    other = domain.apply(Adjacency.next(side)).minus(tip);
            weights[side] = one.dot(other)
                    / Math.max(
                            one.cross(other).length(),
                            THINNEST * (one.dot(one) + other.dot(other)) + Double.MIN_NORMAL);
            Vec3 along = positions.get(sides.to(side)).minus(positions.get(sides.from(side)));
            for (int axis = 0; axis < 3; axis++) {
                forces[3 * from[side] + axis] += weights[side] * along.coordinate(axis);
                forces[3 * to[side] + axis] -= weights[side] * along.coordinate(axis);
            }
        }
        GraphLaplacian laplacian = GraphLaplacian.dissected(free.length, from, to);
        if (!laplacian.factorise(weights, new double[free.length])) {
            return positions;
        }
        double[] moves = laplacian.solve(forces);
        List<Vec3> moved = new ArrayList<>(positions);
        for (int k = 0; k < free.length; k++) {
            moved.set(free[k], positions.get(free[k]).plus(new Vec3(moves[3 * k], moves[3 * k + 1], moves[3 * k + 2])));
        }
        return moved;
    }
}
