package dev.soapfilm.scene.camera;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;

/**
 * A coarse mesh and its named corners, centred and scaled to a diagonal of 1. It is held in plain arrays, since it is
 * projected in hundreds of directions.
 */
final class Sketch {
    /** Three coordinates for each vertex. */
    final double[] positions, normals;

    /** Three vertices for each triangle. */
    final int[] triangles;

    /** Of each triangle, and of all. */
    final double[] areas;

    final double area;
    final List<Vec3> corners = new ArrayList<>();
    /** Whether a wire joins each corner to the next. */
    final boolean oneLoop;

    final double floor;

    Sketch(TriangleMesh mesh, List<Wireframe.Corner> named, boolean oneLoop) {
        this.oneLoop = oneLoop;
        Bounds bounds = Bounds.of(mesh);
        Vec3 centre = bounds.centre();
        double scale = 1 / bounds.size().length();
        positions = new double[3 * mesh.vertices().size()];
        normals = new double[positions.length];
        for (int k = 0; k < positions.length; k++) {
            positions[k] = (mesh.position(k / 3).coordinate(k % 3) - centre.coordinate(k % 3)) * scale;
            normals[k] = mesh.vertices().get(k / 3).normal().coordinate(k % 3);
        }
        areas = new double[mesh.triangles().size()];
        triangles = new int[3 * areas.length];
        double sum = 0;
        for (int k = 0; k < areas.length; k++) {
            Triangle triangle = mesh.triangles().get(k);
            for (int corner = 0; corner < 3; corner++) {
                triangles[3 * k + corner] = triangle.corner(corner);
            }
            areas[k] = mesh.vectorArea(triangle).length() * scale * scale;
            sum += areas[k];
        }
        area = sum;
        for (Wireframe.Corner corner : named) {
            corners.add(corner.position().minus(centre).times(scale));
        }
        floor = (Camera.floorHeight(bounds) - centre.z()) * scale;
    }
}
