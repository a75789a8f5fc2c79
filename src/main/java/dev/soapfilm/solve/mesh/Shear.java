package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Products;
import java.util.stream.IntStream;

/**
 * The force on a mesh that lies along the film. On a sound mesh it is slight, and following it would only make slivers.
 * Where triangles are folded or crushed it is as large as their sides are long, and ignoring it would jam the film.
 */
final class Shear {
    /** As shares of the longest edge at a vertex: so much is always ignored, and so much shows that the mesh is jammed. */
    private static final double SLIGHT = 0.05;

    private static final double JAMMED = 0.2;

    private final AreaGradient mesh;
    private final double[] force;

    private Shear(AreaGradient mesh, double[] force) {
        this.mesh = mesh;
        this.force = force;
        mesh.connectivity.wire.anchors().keySet().forEach(vertex -> Vectors.set(force, vertex, Vec3.ZERO));
    }

    /** From the whole force, with the push of any air. */
    static Shear of(AreaGradient mesh, double[] whole) {
        Directions directions = new Directions(mesh);
        return new Shear(mesh, Vectors.plus(whole, -1, directions.field(directions.components(whole))));
    }

    /** On a mesh at rest, it is all the force that is left. */
    static Shear atRest(AreaGradient mesh, double[] pressures) {
        ConeVolumes volumes = mesh.volumes;
        return new Shear(mesh, volumes.withPressure(mesh.force, pressures).clone());
    }

    /** The part that steps should not follow. */
    double[] ignored() {
        double[] squares = longestSquares();
        double[] ignored = force.clone();
        for (int vertex = 0; vertex < squares.length; vertex++) {
            if (Vectors.dot(force, vertex, force, vertex) > SLIGHT * SLIGHT * squares[vertex]) {
                Vectors.set(
                        ignored, vertex, Vectors.get(force, vertex).unit().times(SLIGHT * Math.sqrt(squares[vertex])));
            }
        }
        return ignored;
    }

    boolean isJammed() {
        double least = Double.POSITIVE_INFINITY;
        for (double length : mesh.lengths) {
            least = length < least ? length : least;
        }
        // The square of any vertex's longest edge is more than the least of the triangles' areas.
        if (work() < JAMMED * JAMMED * least / 2) {
            return false;
        }
        double[] squares = longestSquares();
        return IntStream.range(0, squares.length)
                .anyMatch(vertex -> Vectors.dot(force, vertex, force, vertex) > JAMMED * JAMMED * squares[vertex]);
    }

    /** About the area that would be gained if each vertex gave way to it, in a mesh of sound triangles. */
    double work() {
        return Products.dot(force, force);
    }

    /** The square of the longest edge at each vertex. */
    private double[] longestSquares() {
        double[] squares = new double[mesh.connectivity.vertexCount];
        Adjacency edges = mesh.connectivity.edges;
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            int low = edges.low(edge);
            int high = edges.high(edge);
            double square = Vectors.squaredDistance(mesh.xyz, low, high);
            squares[low] = Math.max(squares[low], square);
            squares[high] = Math.max(squares[high], square);
        }
        return squares;
    }
}
