package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.NearestPoint;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.numerics.Lazy;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Lays the triangles of a mesh out flat, and names the points there by u and v. */
final class Chart {
    /** Three for each triangle. */
    private final List<Vec3> corners;

    private final UnaryOperator<Vec3> toUv;
    private final UnaryOperator<Vec3> fromUv;
    private final Supplier<NearestPoint> nearest = new Lazy<>(this::index);

    /** One whose u and v are x and y. */
    Chart(List<Vec3> corners) {
        this(corners, UnaryOperator.identity(), UnaryOperator.identity());
    }

    Chart(List<Vec3> corners, UnaryOperator<Vec3> toUv, UnaryOperator<Vec3> fromUv) {
        this.corners = List.copyOf(corners);
        this.toUv = toUv;
        this.fromUv = fromUv;
    }

    /** The same chart, for a base mesh that is a triangulation of this one's. */
    Chart on(Triangulation finer) {
        return new Chart(
                IntStream.range(0, 3 * finer.triangleCount())
                        .mapToObj(corner -> flat(finer.inBase(corner)))
                        .toList(),
                toUv,
                fromUv);
    }

    Vec3 flat(Place place) {
        return place.blend(corners::get);
    }

    Uv uv(Place place) {
        Vec3 uv = toUv.apply(flat(place));
        return Uv.nearest(uv.x(), uv.y());
    }

    /** The place with this u and v, or the nearest one to it. */
    Place place(Uv uv) {
        return at(fromUv.apply(new Vec3(uv.u(), uv.v(), 0)));
    }

    Place at(Vec3 flat) {
        MeshPoint point = nearest.get().to(flat);
        return new Place(point.triangle().a() / 3, rounded(point.second()), rounded(point.third()));
    }

    /** A place that is meant to be at a vertex gets there exactly. */
    private static double rounded(double weight) {
        return Math.abs(weight - Math.rint(weight)) < 1e-12 ? Math.rint(weight) : weight;
    }

    private NearestPoint index() {
        return new NearestPoint(new TriangleMesh(
                corners.stream()
                        .map(corner -> new Vertex(corner, Vec3.Z, 0, false))
                        .toList(),
                IntStream.range(0, corners.size() / 3)
                        .mapToObj(t -> new Triangle(3 * t, 3 * t + 1, 3 * t + 2))
                        .toList()));
    }
}
