package dev.soapfilm.solve;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.numerics.GraphLaplacian;
import dev.soapfilm.numerics.Products;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The second variation of a smooth film's area, ∫ |∇φ|² - |A|² φ² for a normal movement φ, on triangles that sample the
 * film. The first term is the cotangent matrix (U. Pinkall and K. Polthier, "Computing discrete minimal surfaces and
 * their conjugates", Experimental Mathematics 2, 1993). In the second, |A|² dA is twice the area that the normals cover.
 */
final class JacobiOperator {
    private static final int MAX_STEPS = 300;
    private static final double SETTLED = 1e-6;

    private final TriangleMesh mesh;

    /** Each vertex's row. The vertices on the wire do not move, and share the number after the last row. */
    private final int[] rows;

    private final int size;

    JacobiOperator(TriangleMesh mesh) {
        this.mesh = mesh;
        boolean[] fixed = new boolean[mesh.vertices().size()];
        mesh.boundary().forEach(edge -> fixed[edge.from()] = true);
        rows = new int[fixed.length];
        int count = 0;
        for (int vertex = 0; vertex < rows.length; vertex++) {
            rows[vertex] = fixed[vertex] ? -1 : count++;
        }
        size = count;
        Arrays.setAll(rows, vertex -> fixed[vertex] ? size : rows[vertex]);
    }

    /**
     * The largest ratio of the second term to the first, by the power method. The film is stable if it is under 1.
     * Empty if the iteration does not settle.
     */
    OptionalDouble largestRatio(Runnable cancellationCheck) {
        GraphLaplacian stiffness = stiffness();
        double[] masses = masses();
        double[] mode = new double[size];
        Arrays.fill(mode, 1);
        double last = Double.NaN;
        for (int step = 0; step < MAX_STEPS; step++) {
            cancellationCheck.run();
            double[] load = mode.clone();
            Arrays.setAll(load, row -> masses[row] * load[row]);
            double norm = Products.dot(load, mode);
            if (norm == 0) {
                return OptionalDouble.of(0);
            }
            mode = stiffness.solveOne(load);
            double ratio = Products.dot(load, mode) / norm;
            if (Math.abs(ratio - last) < SETTLED * ratio) {
                return OptionalDouble.of(ratio);
            }
            last = ratio;
            Products.scale(mode, 1 / ratio);
        }
        return OptionalDouble.empty();
    }

    private GraphLaplacian stiffness() {
        int sides = 3 * mesh.triangles().size();
        int[] from = new int[sides], to = new int[sides];
        double[] weights = new double[sides];
        for (int side = 0; side < sides; side++) {
            Triangle triangle = mesh.triangles().get(side / 3).from(side);
            Vec3 first = mesh.position(triangle.b()).minus(mesh.position(triangle.a()));
            Vec3 second = mesh.position(triangle.c()).minus(mesh.position(triangle.a()));
            double sine = first.cross(second).length(), cosine = first.dot(second);
            from[side] = rows[triangle.b()];
            to[side] = rows[triangle.c()];
            // The cap keeps a triangle that has no area from spoiling the factorisation with rounding.
            weights[side] = sine > 0 ? cosine / (2 * Math.max(sine, 1e-8 * first.length() * second.length())) : 0;
        }
        GraphLaplacian stiffness = GraphLaplacian.dissected(size, from, to);
        stiffness.factorise(weights);
        return stiffness;
    }

    /** Each vertex takes a third from each of its triangles. On a film the normals turn against the triangle. */
    private double[] masses() {
        double[] masses = new double[size + 1];
        for (Triangle triangle : mesh.triangles()) {
            Vec3 a = normal(triangle.a()), b = normal(triangle.b()), c = normal(triangle.c());
            double solidAngle = 2 * Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
            for (int k = 0; k < 3; k++) {
                masses[rows[triangle.corner(k)]] -= 2 * solidAngle / 3;
            }
        }
        return Arrays.stream(masses, 0, size).map(mass -> Math.max(0, mass)).toArray();
    }

    private Vec3 normal(int vertex) {
        return mesh.vertices().get(vertex).normal();
    }
}
