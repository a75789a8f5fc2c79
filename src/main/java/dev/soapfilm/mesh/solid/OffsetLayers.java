package dev.soapfilm.mesh.solid;

import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.ArrayList;
import java.util.List;

/** Gives a sheet a thickness: a layer on each side, and a wall round the boundary. The layers may cross. */
final class OffsetLayers {
    private OffsetLayers() {}

    static TriangleMesh of(TriangleMesh sheet, double thickness) {
        int count = sheet.vertices().size();
        List<Vertex> vertices = new ArrayList<>(2 * count);
        sheet.vertices().forEach(vertex -> vertices.add(vertex.movedBy(thickness / 2, vertex.normal())));
        sheet.vertices()
                .forEach(vertex -> vertices.add(vertex.movedBy(-thickness / 2, vertex.normal())
                        .withNormal(vertex.normal().times(-1))));
        List<Triangle> triangles = new ArrayList<>(sheet.triangles());
        sheet.triangles().forEach(triangle -> triangles.add(triangle.reversed().renumbered(k -> k + count)));
        for (TriangleMesh.Edge edge : sheet.boundary()) {
            triangles.add(new Triangle(edge.to(), edge.from(), edge.from() + count));
            triangles.add(new Triangle(edge.to(), edge.from() + count, edge.to() + count));
        }
        return new TriangleMesh(vertices, triangles);
    }
}
