package dev.soapfilm.solve.periodic;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A unit cell, repeated along each axis and sewn together on the cells' faces. */
final class CrystalMesh implements FilmMesh {
    private final int cells;
    private final List<SurfacePoint> points = new ArrayList<>();
    private final TriangleMesh triangles;

    private record Point(SurfacePoint geometry, Vec3 offset, double distance, double height, double error)
            implements FilmPoint {
        Point(SurfacePoint geometry) {
            this(geometry, Vec3.ZERO, 0, 0, 0);
        }
    }

    CrystalMesh(Weld cell, int cells, Runnable cancellationCheck) {
        this.cells = cells;
        List<Triangle> all = new ArrayList<>();
        PointGrid seams = new PointGrid(Vec3.ZERO, Weld.TOLERANCE);
        List<Integer> onSeams = new ArrayList<>();
        int[] numbers = new int[cell.points.size()];
        for (int index = 0; index < cells * cells * cells; index++) {
            cancellationCheck.run();
            Vec3 shift =
                    new Vec3(index % cells, Math.floorDiv(index, cells) % cells, Math.floorDiv(index, cells * cells));
            for (int k = 0; k < numbers.length; k++) {
                SurfacePoint point = cell.points.get(k);
                Vec3 position = point.position().plus(shift);
                boolean onFace = position.x() % 1 == 0 || position.y() % 1 == 0 || position.z() % 1 == 0;
                List<Integer> near = onFace ? seams.near(position) : List.of();
                numbers[k] = near.isEmpty() ? points.size() : onSeams.get(near.get(0));
                if (near.isEmpty()) {
                    points.add(Weld.at(point, position));
                    if (onFace) {
                        seams.add(position);
                        onSeams.add(numbers[k]);
                    }
                }
            }
            cell.triangles.forEach(triangle -> all.add(triangle.renumbered(k -> numbers[k])));
        }
        triangles = new TriangleMesh(
                IntStream.range(0, points.size())
                        .mapToObj(k -> new Vertex(
                                points.get(k).position(), points.get(k).normal(), k, false))
                        .toList(),
                all);
    }

    /** Interpolates linearly. A principal direction has no sign, so it is taken from the nearer end. */
    static SurfacePoint between(SurfacePoint one, SurfacePoint other, double share) {
        Vec3 normal = one.normal().towards(other.normal(), share).unit();
        Vec3 direction = (share < 0.5 ? one : other).principalDirection();
        return new SurfacePoint(
                one.position().towards(other.position(), share),
                0,
                normal,
                0,
                (1 - share) * one.gaussianCurvature() + share * other.gaussianCurvature(),
                direction.plus(-direction.dot(normal), normal).unit());
    }

    @Override
    public TriangleMesh triangles() {
        return triangles;
    }

    @Override
    public List<List<Integer>> wires() {
        return List.of();
    }

    @Override
    public double diameter() {
        return Math.sqrt(3) * cells;
    }

    @Override
    public FilmPoint point(int vertex) {
        return new Point(points.get(vertex));
    }

    @Override
    public FilmPoint point(MeshPoint place) {
        Triangle corners = place.triangle();
        double away = place.second() + place.third();
        SurfacePoint opposite =
                between(points.get(corners.b()), points.get(corners.c()), away == 0 ? 0 : place.third() / away);
        return new Point(between(points.get(corners.a()), opposite, away));
    }

    /** The curves in which it meets the cube's faces. */
    @Override
    public List<Segment> rulings(TriangleMesh drawn) {
        return drawn.boundary().stream()
                .map(edge -> new Segment(drawn.position(edge.from()), drawn.position(edge.to())))
                .toList();
    }
}
