package dev.soapfilm.solve;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.CotangentLaplacian;
import dev.soapfilm.mesh.Facet;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.numerics.Products;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * The second variation of a smooth film's area, ∫ |∇φ|² - |A|² φ² for a normal movement φ, on triangles that sample the
 * film. The first term is the {@link CotangentLaplacian}. In the second, |A|² dA is twice the area that the normals cover.
 */
final class JacobiOperator {
    private static final int MAX_STEPS = 300;
    private static final double SETTLED = 1e-6;

    private JacobiOperator() {}

    /**
     * The largest ratio of the second term to the first, by the power method. The film is stable if it is under 1.
     * Empty if the iteration does not settle.
     */
    static OptionalDouble largestRatio(TriangleMesh mesh, Runnable cancellationCheck) {
        BitSet fixed = new BitSet();
        mesh.boundary().forEach(edge -> fixed.set(edge.from()));
        CotangentLaplacian stiffness = new CotangentLaplacian(mesh.adjacency(), fixed::get);
        stiffness.fit(corner -> mesh.position(mesh.adjacency().from(corner)), 0);
        double[] masses = masses(mesh);
        fixed.stream().forEach(vertex -> masses[vertex] = 0);
        double[] mode = new double[masses.length];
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
            mode = stiffness.solve(load);
            double ratio = Products.dot(load, mode) / norm;
            if (Math.abs(ratio - last) < SETTLED * ratio) {
                return OptionalDouble.of(ratio);
            }
            last = ratio;
            Products.scale(mode, 1 / ratio);
        }
        return OptionalDouble.empty();
    }

    /** Each vertex takes a third from each of its triangles. On a film the normals turn against the triangle. */
    private static double[] masses(TriangleMesh mesh) {
        double[] masses = new double[mesh.vertices().size()];
        IntFunction<Vec3> normal = vertex -> mesh.vertices().get(vertex).normal();
        for (Triangle triangle : mesh.triangles()) {
            double solidAngle = Facet.solidAngle(
                    normal.apply(triangle.a()), normal.apply(triangle.b()), normal.apply(triangle.c()));
            for (int k = 0; k < 3; k++) {
                masses[triangle.corner(k)] -= 2 * solidAngle / 3;
            }
        }
        return Arrays.stream(masses).map(mass -> Math.max(0, mass)).toArray();
    }
}
