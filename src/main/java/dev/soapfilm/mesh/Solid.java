package dev.soapfilm.mesh;

import dev.soapfilm.geometry.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** Gives a sheet a thickness: a layer on each side, and a wall round the rim. */
public final class Solid {
    private Solid() {}

    /**
     * Returns a closed mesh whose triangles face outwards.
     *
     * @throws BadInputException if the sheet has no two sides to put the layers on
     */
    public static TriangleMesh thicken(TriangleMesh sheet, double thickness) {
        requireTwoSides(sheet);
        int count = sheet.vertices().size();
        List<Vertex> vertices = new ArrayList<>(2 * count);
        sheet.vertices().forEach(vertex -> vertices.add(vertex.movedBy(thickness / 2, vertex.normal())));
        sheet.vertices()
                .forEach(vertex -> vertices.add(vertex.movedBy(-thickness / 2, vertex.normal())
                        .withNormal(vertex.normal().times(-1))));
        List<Triangle> triangles = new ArrayList<>(sheet.triangles());
        sheet.triangles().forEach(triangle -> triangles.add(triangle.reversed().renumbered(k -> k + count)));
        for (TriangleMesh.Edge edge : sheet.rim()) {
            triangles.add(new Triangle(edge.to(), edge.from(), edge.from() + count));
            triangles.add(new Triangle(edge.to(), edge.from() + count, edge.to() + count));
        }
        return new TriangleMesh(vertices, triangles);
    }

    private static void requireTwoSides(TriangleMesh sheet) {
        boolean folded = sheet.triangles().isEmpty();
        for (Triangle triangle : sheet.triangles()) {
            for (int k = 0; k < 3; k++) {
                folded |= sheet.vertices()
                                .get(triangle.corner(k))
                                .normal()
                                .dot(sheet.vertices()
                                        .get(triangle.corner(k + 1))
                                        .normal())
                        < -0.5;
            }
        }
        if (folded) {
            throw new BadInputException(
                    "This surface pinches or folds back within one triangle, so it cannot be thickened; raise the resolution or make the boundary less flat.");
        }
    }
}
