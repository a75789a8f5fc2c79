package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** A box along the axes. */
public record Bounds(Vec3 low, Vec3 high) {
    /** There must be a point. */
    public static Bounds of(Stream<Vec3> points) {
        return of(points.iterator());
    }

    public static Bounds of(List<Vec3> points) {
        return of(points.iterator());
    }

    private static Bounds of(Iterator<Vec3> points) {
        Vec3 low = points.next(), high = low;
        while (points.hasNext()) {
            Vec3 point = points.next();
            low = least(low, point);
            high = greatest(high, point);
        }
        return new Bounds(low, high);
    }

    public static Bounds of(TriangleMesh mesh) {
        return of(mesh.vertices().stream().map(Vertex::position));
    }

    public static Bounds of(Vec3 a, Vec3 b, Vec3 c) {
        return new Bounds(least(a, least(b, c)), greatest(a, greatest(b, c)));
    }

    public static Bounds of(TriangleMesh mesh, Triangle triangle) {
        return of(mesh.position(triangle.a()), mesh.position(triangle.b()), mesh.position(triangle.c()));
    }

    public Bounds with(Bounds other) {
        return new Bounds(least(low, other.low), greatest(high, other.high));
    }

    public Bounds widened(double margin) {
        Vec3 all = new Vec3(margin, margin, margin);
        return new Bounds(low.minus(all), high.plus(all));
    }

    public Vec3 centre() {
        return low.towards(high, 0.5);
    }

    public Vec3 size() {
        return high.minus(low);
    }

    public double longestSide() {
        Vec3 size = size();
        return Math.max(size.x(), Math.max(size.y(), size.z()));
    }

    /** The largest coordinate in size, which decides how coarsely positions are rounded. */
    public double reach() {
        Vec3 far = greatest(low.times(-1), high);
        return Math.max(far.x(), Math.max(far.y(), far.z()));
    }

    private static Vec3 least(Vec3 a, Vec3 b) {
        return new Vec3(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z()));
    }

    private static Vec3 greatest(Vec3 a, Vec3 b) {
        return new Vec3(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z()));
    }
}
