package dev.soapfilm.figure;

import dev.soapfilm.figure.material.Material;
import dev.soapfilm.figure.material.Sight;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Isolines;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.List;

/** A mesh and what it is made of. */
public record ColouredMesh(TriangleMesh mesh, Material material) {
    /** One side of a vertex from a camera. */
    public Sight sight(int vertex, boolean front, Projection projection, Vec3 view) {
        Vec3 normal = projection.turned(mesh.vertices().get(vertex).normal());
        return new Sight(
                vertex, front, front ? normal : normal.times(-1), projection.toEye(view), projection.turned(Vec3.Z));
    }

    /** The curves along which the surface turns away from the eye. */
    List<Segment> outline(Projection projection) {
        return Isolines.of(
                mesh,
                k -> projection
                        .turned(mesh.vertices().get(k).normal())
                        .dot(projection.toEye(projection.toView(mesh.position(k)))),
                new double[] {1e-9});
    }

    /** The triangles in the order in which they are to be drawn: the furthest first, if that matters. */
    public List<Triangle> drawingOrder(Projection projection) {
        List<Triangle> triangles = mesh.triangles();
        if (!material.isTranslucent()) {
            return triangles;
        }
        double[] nearness = new double[mesh.vertices().size()];
        Arrays.setAll(nearness, k -> projection.toView(mesh.position(k)).z());
        long[] keys = new long[triangles.size()];
        Arrays.setAll(keys, k -> {
            Triangle t = triangles.get(k);
            return ((long) (int) (1e5 * (nearness[t.a()] + nearness[t.b()] + nearness[t.c()])) << 32) | k;
        });
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToObj(key -> triangles.get((int) key)).toList();
    }
}
