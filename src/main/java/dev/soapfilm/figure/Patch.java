package dev.soapfilm.figure;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** A sheet as it is drawn, with the gap exaggerated by some factor. */
public record Patch(Sheet sheet, TriangleMesh mesh) {
    static Patch of(Sheet sheet, double exaggeration) {
        return new Patch(sheet, sheet.mesh(exaggeration));
    }

    /** The drawn point at (u, v), between the mesh's vertices. */
    Vec3 position(double u, double v) {
        int cells = sheet.resolution();
        double s = (u + 1) / 2 * cells;
        double t = (v + 1) / 2 * cells;
        int i = Math.min(cells - 1, (int) s);
        int j = Math.min(cells - 1, (int) t);
        int k = i * (cells + 1) + j;
        return mesh.position(k)
                .towards(mesh.position(k + 1), t - j)
                .towards(mesh.position(k + cells + 1).towards(mesh.position(k + cells + 2), t - j), s - i);
    }

    /** Lines of constant u and of constant v at the inner ones of these nodes. */
    List<Segment> net(double[] nodes) {
        int pieces = Math.min(sheet.resolution(), 64);
        List<Segment> segments = new ArrayList<>();
        for (int line = 1; line < nodes.length - 1; line++) {
            double fixed = nodes[line];
            segments.addAll(Segment.chain(pieces, i -> position(fixed, 2.0 * i / pieces - 1)));
            segments.addAll(Segment.chain(pieces, i -> position(2.0 * i / pieces - 1, fixed)));
        }
        return segments;
    }

    /** The first place where a ray meets the mesh. */
    public Optional<Spot> hit(Ray ray) {
        double nearest = Double.POSITIVE_INFINITY;
        Spot spot = null;
        for (Triangle t : mesh.triangles()) {
            Vec3 ab = mesh.position(t.b()).minus(mesh.position(t.a()));
            Vec3 ac = mesh.position(t.c()).minus(mesh.position(t.a()));
            Vec3 fromA = ray.origin().minus(mesh.position(t.a()));
            Vec3 normal = ab.cross(ac);
            double facing = -ray.direction().dot(normal);
            Vec3 moment = fromA.cross(ray.direction());
            double b = ac.dot(moment) / facing;
            double c = -ab.dot(moment) / facing;
            double distance = fromA.dot(normal) / facing;
            if (b >= 0 && c >= 0 && b + c <= 1 && distance > 0 && distance < nearest) {
                nearest = distance;
                spot = new Spot(interpolate(t, b, c, sheet::u), interpolate(t, b, c, sheet::v));
            }
        }
        return Optional.ofNullable(spot);
    }

    private static double interpolate(Triangle t, double b, double c, IntToDoubleFunction value) {
        double mixed = (1 - b - c) * value.applyAsDouble(t.a())
                + b * value.applyAsDouble(t.b())
                + c * value.applyAsDouble(t.c());
        return Math.max(-1, Math.min(1, mixed));
    }
}
