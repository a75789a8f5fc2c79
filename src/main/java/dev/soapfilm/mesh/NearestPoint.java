package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;

/** Finds the points of a mesh, which must have a triangle, that are nearest to others. */
public final class NearestPoint {
    private final TriangleMesh mesh;
    private final Facet[] facets;
    private final AabbTree tree;

    public NearestPoint(TriangleMesh mesh) {
        this.mesh = mesh;
        facets = mesh.triangles().stream()
                .map(triangle ->
                        Facet.of(mesh.position(triangle.a()), mesh.position(triangle.b()), mesh.position(triangle.c())))
                .toArray(Facet[]::new);
        tree = new AabbTree(facets.length, k -> Bounds.of(mesh, mesh.triangles().get(k)));
    }

    public MeshPoint to(Vec3 point) {
        int nearest = triangleNearest(point, 0);
        return facets[nearest].foot(mesh.triangles().get(nearest), point);
    }

    /** The index of the nearest triangle. The guess may be any index; that of a close triangle makes the search short. */
    public int triangleNearest(Vec3 point, int guess) {
        return tree.nearest(point, guess, k -> {
            Vec3 offset = on(k, point).minus(point);
            return offset.dot(offset);
        });
    }

    /** The nearest point of the triangle with this index. */
    public Vec3 on(int triangle, Vec3 point) {
        return facets[triangle].nearest(point);
    }
}
