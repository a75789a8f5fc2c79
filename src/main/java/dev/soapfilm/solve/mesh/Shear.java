package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Products;

/**
 * The force on a mesh that lies along the film. On a sound mesh it is slight, and following it would only make slivers.
 * Where triangles are folded or crushed it is as large as their sides are long, and ignoring it would jam the film.
 */
final class Shear {
    /** As shares of the longest edge at a vertex: so much is always ignored, and so much shows that the mesh is jammed. */
    private static final double SLIGHT = 0.05;

    private static final double JAMMED = 0.2;

    private final double[] force;

    /** The square of the longest edge at each vertex. */
    private final double[] squares;

    /** Takes the whole force, with the push of any air. */
    Shear(AreaGradient mesh, double[] whole) {
        Directions directions = new Directions(mesh);
        force = Vectors.plus(whole, -1, directions.field(directions.components(whole)));
        squares = new double[mesh.connectivity.vertexCount];
        Edges edges = mesh.connectivity.edges;
        for (int edge = 0; edge < edges.count; edge++) {
            int low = edges.low[edge];
            int high = edges.high[edge];
            double square = Vectors.squaredDistance(mesh.xyz, low, high);
            squares[low] = Math.max(squares[low], square);
            squares[high] = Math.max(squares[high], square);
        }
        mesh.connectivity.wire.anchors().keySet().forEach(vertex -> Vectors.set(force, vertex, Vec3.ZERO));
    }

    static Shear of(AreaGradient mesh, double[] pressures) {
        return new Shear(mesh, new Volumes(mesh.connectivity, mesh.xyz).withPressure(mesh.force, pressures));
    }

    /** The part that steps should not follow. */
    double[] ignored() {
        double[] ignored = force.clone();
        for (int vertex = 0; vertex < squares.length; vertex++) {
            if (exceeds(vertex, SLIGHT)) {
                Vectors.set(
                        ignored, vertex, Vectors.get(force, vertex).unit().times(SLIGHT * Math.sqrt(squares[vertex])));
            }
        }
        return ignored;
    }

    boolean isJammed() {
        for (int vertex = 0; vertex < squares.length; vertex++) {
            if (exceeds(vertex, JAMMED)) {
                return true;
            }
        }
        return false;
    }

    /** About the area that would be gained if each vertex gave way to it, in a mesh of sound triangles. */
    double work() {
        return Products.dot(force, force);
    }

    private boolean exceeds(int vertex, double share) {
        return Vectors.dot(force, vertex, force, vertex) > share * share * squares[vertex];
    }
}
