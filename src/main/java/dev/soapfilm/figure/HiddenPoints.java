package dev.soapfilm.figure;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the points that an opaque surface hides, whose labels would seem to name that surface. */
final class HiddenPoints {
    /** A surface must be this many points nearer to hide a point, since a corner's ball shows through its own film. */
    static final double DEPTH = 15;

    private HiddenPoints() {}

    static Set<Vec3> among(List<Vec3> points, Panel panel, Projection projection, double unit) {
        Set<Vec3> hidden = new HashSet<>();
        for (ColouredMesh coloured : panel.meshes()) {
            if (!coloured.material().isTranslucent() && !points.isEmpty()) {
                addHidden(points, coloured.mesh(), projection, DEPTH * unit, hidden);
            }
        }
        return hidden;
    }

    private static void addHidden(
            List<Vec3> points, TriangleMesh mesh, Projection projection, double depth, Set<Vec3> hidden) {
        Vec3[] pixels = points.stream().map(projection::toScreen).toArray(Vec3[]::new);
        Vec3[] vertices = new Vec3[mesh.vertices().size()];
        Arrays.setAll(vertices, k -> {
            Vec3 view = projection.toView(mesh.position(k));
            // Nothing behind the eye is drawn, and every comparison with such a vertex fails.
            return projection.viewToScreen(view).times(projection.isBeforeEye(view) ? 1 : Double.NaN);
        });
        for (Triangle triangle : mesh.triangles()) {
            Vec3 a = vertices[triangle.a()], b = vertices[triangle.b()], c = vertices[triangle.c()];
            double left = Math.min(a.x(), Math.min(b.x(), c.x())), right = Math.max(a.x(), Math.max(b.x(), c.x()));
            for (int k = 0; k < pixels.length; k++) {
                if (pixels[k].x() >= left && pixels[k].x() <= right && covers(a, b, c, pixels[k], depth)) {
                    hidden.add(points.get(k));
                }
            }
        }
    }

    private static boolean covers(Vec3 a, Vec3 b, Vec3 c, Vec3 pixel, double depth) {
        double whole = area(a, b, c);
        double onA = area(pixel, b, c) / whole, onB = area(a, pixel, c) / whole, onC = area(a, b, pixel) / whole;
        return onA >= 0 && onB >= 0 && onC >= 0 && onA * a.z() + onB * b.z() + onC * c.z() > pixel.z() + depth;
    }

    private static double area(Vec3 a, Vec3 b, Vec3 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (c.x() - a.x()) * (b.y() - a.y());
    }
}
