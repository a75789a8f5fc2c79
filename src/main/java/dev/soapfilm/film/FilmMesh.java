package dev.soapfilm.film;

import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.List;
import java.util.Optional;

/** A surface on its wires, sampled to triangles. Everything that shows or writes a film works from this alone. */
public interface FilmMesh {
    /** The sample of each vertex is its own index. */
    TriangleMesh triangles();

    /** For each wire, the vertices along it in order. Those on bare wire belong to no triangle. */
    List<List<Integer>> wires();

    /** The largest distance across the wires. */
    double diameter();

    FilmPoint point(int vertex);

    /** Between the vertices: exact where the solver can evaluate its surface anywhere. */
    FilmPoint point(MeshPoint place);

    /** The names of the coordinates in which the solver lays the surface out, if it has any. */
    default List<String> coordinateNames() {
        return List.of();
    }

    default double coordinate(int index, int vertex) {
        throw new IndexOutOfBoundsException(index);
    }

    /** Empty for a surface whose sheets neither meet nor hold air. */
    default Optional<Junctions> junctions() {
        return Optional.empty();
    }

    /** Whether its points' distances and heights are measured from some surface. Otherwise they are zero. */
    default boolean hasGap() {
        return true;
    }

    /** The air that it holds, with the side that each of its triangles turns to each bubble. */
    default List<BaseMesh.Bubble> bubbles() {
        return List.of();
    }

    /** A few lines that show the shape, such as rings and spokes, on these triangles or on a copy that has moved. */
    default List<Segment> rulings(TriangleMesh drawn) {
        return List.of();
    }

    /** The lines of the solver's grid, on these triangles or on a copy that has moved. */
    default List<Segment> grid(TriangleMesh drawn) {
        return List.of();
    }

    /** This mesh, if its surface is charted. */
    default Optional<ChartedMesh> charted() {
        return Optional.empty();
    }

    /** The triangles with every vertex's distance from the comparison surface multiplied by a factor. */
    default TriangleMesh exaggerated(double factor) {
        TriangleMesh mesh = triangles();
        if (factor == 1) {
            return mesh;
        }
        List<Vertex> moved = mesh.vertices().stream()
                .map(vertex -> vertex.movedBy(factor - 1, point(vertex.sample()).offset()))
                .toList();
        return new TriangleMesh(moved, mesh.triangles()).withFaceNormals();
    }
}
