package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Products;
import dev.soapfilm.numerics.SparseCholesky;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The Hessian of A - Σ pV along the {@link Directions}, as a stiffness less a softening. The stiffness is ∫ |∇(n·δ)|²
 * for a move δ, and is positive. The softening comes from the curvature of sheets and lines, and is of lower order.
 */
final class SecondVariation {
    /** Keeps the stiffness definite at a vertex whose triangles all lie along one of its directions. */
    private static final double LEAST_STIFFNESS = 1e-7;

    final AreaGradient mesh;
    final MatrixPattern pattern;
    final Directions directions;
    final MeshMatrix stiffness;

    private final Connectivity connectivity;
    private final int[] starts;

    SecondVariation(AreaGradient mesh, MatrixPattern pattern) {
        this.mesh = mesh;
        this.pattern = pattern;
        connectivity = mesh.connectivity;
        starts = connectivity.freedom.starts;
        directions = new Directions(mesh);
        stiffness = masses();
        byte[] degrees = connectivity.freedom.degrees;
        int[] corners = connectivity.corners;
        double[] weights = new double[3];
        double[] across = new double[directions.count];
        for (int triangle = 0; triangle < connectivity.triangleCount; triangle++) {
            mesh.weights(triangle, weights);
            int most = degrees[corners[3 * triangle]]
                    | degrees[corners[3 * triangle + 1]]
                    | degrees[corners[3 * triangle + 2]];
            if (most <= Freedom.SHEET && !mesh.isCrushed(triangle)) {
                addInSheet(triangle, weights);
            } else {
                addAnywhere(triangle, weights, across);
            }
        }
    }

    /** The usual case, in which no corner has more than one direction, is several times as fast without loops. */
    private void addInSheet(int triangle, double[] weights) {
        int a = row(3 * triangle), b = row(3 * triangle + 1), c = row(3 * triangle + 2);
        double inverse = 1 / mesh.lengths[triangle];
        double atA = addOwn(a, triangle, inverse, weights[2] + weights[0]);
        double atB = addOwn(b, triangle, inverse, weights[0] + weights[1]);
        double atC = addOwn(c, triangle, inverse, weights[1] + weights[2]);
        addCoupling(a, b, 3 * triangle, weights[0] * atA * atB);
        addCoupling(b, c, 3 * triangle + 1, weights[1] * atB * atC);
        addCoupling(c, a, 3 * triangle + 2, weights[2] * atC * atA);
    }

    /** The direction of a corner's vertex, or -1 if it has none. */
    private int row(int corner) {
        int vertex = connectivity.corners[corner];
        return starts[vertex] < starts[vertex + 1] ? starts[vertex] : -1;
    }

    /** Adds to the diagonal, and returns the direction's part along the triangle's normal. */
    private double addOwn(int row, int triangle, double inverseLength, double weight) {
        if (row < 0) {
            return 0;
        }
        double across = inverseLength * Vectors.dot(directions.vectors, row, mesh.normals, triangle);
        stiffness.diagonal[row] += weight * (across * across + LEAST_STIFFNESS);
        return across;
    }

    private void addCoupling(int one, int other, int side, double value) {
        if (one >= 0 && other >= 0) {
            stiffness.values[pattern.slot(Math.max(one, other), connectivity.edges.edge(side))] -= value;
        }
    }

    /** The last array is scratch space, for the parts of the directions along the triangle's normal. */
    private void addAnywhere(int triangle, double[] weights, double[] across) {
        // A crushed triangle has no normal to speak of, and resists every move.
        boolean crushed = mesh.isCrushed(triangle);
        double inverse = crushed ? 0 : 1 / mesh.lengths[triangle];
        for (int k = 0; k < 3; k++) {
            int vertex = connectivity.corners[3 * triangle + k];
            double own = weights[k] + weights[k == 0 ? 2 : k - 1];
            for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
                across[i] = addOwn(i, triangle, inverse, own);
                stiffness.diagonal[i] += crushed ? own : 0;
                for (int j = starts[vertex]; j < i; j++) {
                    stiffness.values[pattern.slotWithinVertex(i, j)] += own * across[i] * across[j];
                }
            }
        }
        for (int k = 0; k < 3; k++) {
            int edge = connectivity.edges.edge(3 * triangle + k);
            int high = connectivity.edges.high(edge);
            int low = connectivity.edges.low(edge);
            for (int i = starts[high]; i < starts[high + 1]; i++) {
                for (int j = starts[low], slot = pattern.slot(i, edge); j < starts[low + 1]; j++) {
                    double coupling =
                            crushed ? Vectors.dot(directions.vectors, i, directions.vectors, j) : across[i] * across[j];
                    stiffness.values[slot++] -= weights[k] * coupling;
                }
            }
        }
    }

    /** This part of the Hessian couples the directions d and e at the ends of an edge by w·(d × e), with one vector w for each edge. */
    MeshMatrix softening(double[] pressures) {
        Adjacency edges = connectivity.edges;
        int[] corners = connectivity.corners;
        double[] axes = new double[3 * edges.edgeCount()];
        for (int triangle = 0; triangle < connectivity.triangleCount; triangle++) {
            double jump = ConeVolumes.pressureJump(connectivity, triangle, pressures);
            double half = 0.5 / mesh.lengths[triangle];
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int edge = edges.edge(side);
                double sign = corners[side] == edges.high(edge) ? -1 : 1;
                Vectors.add(axes, edge, sign * half, mesh.normals, triangle);
                if (jump != 0) {
                    Vectors.add(axes, edge, -sign * jump / 6, mesh.xyz, corners[Adjacency.previous(side)]);
                }
            }
        }
        MeshMatrix matrix = masses();
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            int high = edges.high(edge);
            int low = edges.low(edge);
            for (int i = starts[high]; i < starts[high + 1]; i++) {
                Vec3 turned = Vectors.get(axes, edge).cross(Vectors.get(directions.vectors, i));
                for (int j = starts[low], slot = pattern.slot(i, edge); j < starts[low + 1]; j++) {
                    matrix.values[slot++] = turned.dot(Vectors.get(directions.vectors, j));
                }
            }
        }
        return matrix;
    }

    /** Both parts start from the same small masses on the walls of bubbles, which cancel in the Hessian. */
    private MeshMatrix masses() {
        MeshMatrix matrix = new MeshMatrix(pattern);
        if (!connectivity.bubbles.isEmpty()) {
            double[] masses = ConeVolumes.masses(mesh, 0);
            for (int vertex = 0; vertex < masses.length; vertex++) {
                Arrays.fill(matrix.diagonal, starts[vertex], starts[vertex + 1], masses[vertex]);
            }
        }
        return matrix;
    }

    /** Whether the Hessian exceeds a share of the stiffness for every move that keeps the volumes. */
    boolean exceeds(double share, double[] pressures) {
        MeshMatrix margin = softening(pressures);
        Products.scale(margin.diagonal, -1);
        Products.scale(margin.values, -1);
        Products.addMultiple(margin.diagonal, 1 - share, stiffness.diagonal);
        Products.addMultiple(margin.values, 1 - share, stiffness.values);
        SparseCholesky factor = pattern.newFactor();
        return factor.factorise(margin.diagonal, margin.values)
                || (factor.index() <= pressures.length && factor.index() == heldByVolumes(factor));
    }

    /**
     * How many of a matrix M's unstable moves the fixed volumes forbid: the negative eigenvalues of Gᵀ M⁻¹ G, with G
     * their gradients. See N. I. M. Gould, "On practical conditions for the existence and uniqueness of solutions to the
     * general equality quadratic programming problem", Mathematical Programming 32, 1985.
     */
    private long heldByVolumes(SparseCholesky factor) {
        double[][] loads =
                Stream.of(mesh.volumes.gradients).map(directions::components).toArray(double[][]::new);
        DMatrixRMaj compliance = new DMatrixRMaj(loads.length, loads.length);
        for (int i = 0; i < loads.length; i++) {
            double[] response = factor.solve(loads[i]);
            for (int j = 0; j <= i; j++) {
                compliance.set(i, j, Products.dot(loads[j], response));
                compliance.set(j, i, compliance.get(i, j));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(loads.length, false, true);
        return eigen.decompose(compliance)
                ? IntStream.range(0, loads.length)
                        .filter(k -> eigen.getEigenvalue(k).real < 0)
                        .count()
                : 0;
    }
}
