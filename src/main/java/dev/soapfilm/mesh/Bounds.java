package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** A box along the axes. */
public record Bounds(Vec3 low, Vec3 high) {
    /** There must be a point. */
    public static Bounds of(Stream<Vec3> points) {
        return points.map(point -> new Bounds(point, point))
                .reduce(Bounds::with)
                .orElseThrow();
    }

    public static Bounds of(List<Vec3> points) {
        return of(points.stream());
    }

    public static Bounds of(TriangleMesh mesh) {
        return of(mesh.vertices().stream().map(Vertex::position));
    }

    public Bounds with(Bounds other) {
        return new Bounds(each(low, other.low, Math::min), each(high, other.high, Math::max));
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
        Vec3 far = each(low.times(-1), high, Math::max);
        return Math.max(far.x(), Math.max(far.y(), far.z()));
    }

    private static Vec3 each(Vec3 a, Vec3 b, DoubleBinaryOperator choose) {
        return new Vec3(
                choose.applyAsDouble(a.x(), b.x()),
                choose.applyAsDouble(a.y(), b.y()),
                choose.applyAsDouble(a.z(), b.z()));
    }
}
