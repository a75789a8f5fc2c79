package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the point of a film under a point that lies close to it, where the two share no layout. */
final class NearestPoint {
    private final FilmMesh film;
    private final PointGrid middles;

    NearestPoint(FilmMesh film) {
        this.film = film;
        TriangleMesh mesh = film.triangles();
        double longest = mesh.triangles().stream()
                .mapToDouble(t -> Math.max(
                        mesh.position(t.a()).distanceTo(mesh.position(t.b())),
                        mesh.position(t.a()).distanceTo(mesh.position(t.c()))))
                .max()
                .orElse(1);
        middles = new PointGrid(mesh.position(0), longest);
        mesh.triangles().forEach(t -> middles.add(new MeshPoint(t, 1 / 3.0, 1 / 3.0).position(mesh)));
    }

    SurfacePoint to(Vec3 point) {
        TriangleMesh mesh = film.triangles();
        List<Integer> near = middles.near(point);
        Stream<Triangle> candidates =
                near.isEmpty() ? mesh.triangles().stream() : near.stream().map(mesh.triangles()::get);
        return film.point(candidates
                        .map(t -> foot(mesh, t, point))
                        .min(Comparator.comparingDouble(
                                foot -> foot.position(mesh).distanceTo(point)))
                        .orElseThrow())
                .geometry();
    }

    /** The foot of the perpendicular, pulled into the triangle. */
    private static MeshPoint foot(TriangleMesh mesh, Triangle t, Vec3 point) {
        Vec3 normal = mesh.vectorArea(t).times(2);
        Vec3 fromA = point.minus(mesh.position(t.a()));
        double square = Math.max(normal.dot(normal), Double.MIN_NORMAL);
        double second = Math.max(
                0, fromA.cross(mesh.position(t.c()).minus(mesh.position(t.a()))).dot(normal) / square);
        double third = Math.max(
                0, mesh.position(t.b()).minus(mesh.position(t.a())).cross(fromA).dot(normal) / square);
        double sum = Math.max(1, second + third);
        return new MeshPoint(t, second / sum, third / sum);
    }
}
