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
                .map(triangle -> Facet.of(mesh, triangle))
                .toArray(Facet[]::new);
        tree = new AabbTree(
                facets.length, k -> AabbTree.around(mesh, mesh.triangles().get(k)));
    }

    public MeshPoint to(Vec3 point) {
        int nearest = tree.nearest(point, 0, k -> {
            Vec3 offset = facets[k].nearest(point).minus(point);
            return offset.dot(offset);
        });
        return facets[nearest].foot(mesh.triangles().get(nearest), point);
    }
}
