package dev.soapfilm.film.conjugate;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.ForwardingMesh;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The surfaces X cos θ + X* sin θ of a film X, whose conjugate has dX* = n × dX. They all have the film's lengths,
 * normals and curvatures. The conjugate is integrated once, so each angle costs only a sum at each vertex.
 */
public final class AssociateFamily {
    private final FilmMesh film;
    private final Vec3 centre;

    /** The conjugate's positions have a mean of zero, so that the film bends about its centre. */
    private final Vec3[] conjugate;

    private AssociateFamily(FilmMesh film, Runnable cancellationCheck) {
        this.film = film;
        TriangleMesh mesh = film.triangles();
        Adjacency sides = mesh.adjacency();
        int count = mesh.vertices().size();
        centre = Points.mean(mesh.vertices().stream().map(Vertex::position).toList());
        int root = IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(k -> mesh.position(k).distanceTo(centre)))
                .orElseThrow();
        conjugate = new Vec3[count];
        Arrays.fill(conjugate, Vec3.ZERO);
        // Paths keep away from where the film curves sharply, since a solver's normals are worst there.
        ShortestPaths paths = ShortestPaths.from(
                root,
                mesh,
                side -> Math.pow(0.01 + EdgeIntegral.turn(geometry(sides.from(side)), geometry(sides.to(side))), 2));
        for (ShortestPaths.Step step : paths.steps()) {
            cancellationCheck.run();
            int side = step.halfEdge();
            Triangle turned = mesh.triangles().get(side / 3).from(side);
            Vec3 change = change(new MeshPoint(turned, 1, 0), geometry(turned.b()));
            conjugate[step.to()] = conjugate[step.from()].plus(step.from() == turned.a() ? 1 : -1, change);
        }
        Vec3 mean = Points.mean(List.of(conjugate));
        Arrays.setAll(conjugate, k -> conjugate[k].minus(mean));
    }

    /**
     * Takes a film on one loop, or a tube. A tube is cut from one boundary to the other: the vertices on the cut get twins after
     * all the others, and a wire that the cut meets in its middle becomes two. The result means something for a minimal
     * surface only.
     *
     * @throws BadInputException for any other film
     */
    public static AssociateFamily of(FilmMesh film, Runnable cancellationCheck) {
        return new AssociateFamily(CutFilm.asDisc(film), cancellationCheck);
    }

    /** The film at 0°, and its conjugate at 90°. Fields keep their values, and the diameter stays the film's. */
    public FilmMesh at(double degrees) {
        if (!Double.isFinite(degrees)) {
            throw new BadInputException("The bend must be a number of degrees, but it is " + degrees + ".");
        }
        return new Bent(Math.toRadians(degrees % 360));
    }

    private SurfacePoint geometry(int vertex) {
        return film.point(vertex).geometry();
    }

    /** From the first corner of the place's triangle to that place. */
    private Vec3 change(MeshPoint place, SurfacePoint there) {
        DoubleFunction<SurfacePoint> path =
                share -> film.point(new MeshPoint(place.triangle(), share * place.second(), share * place.third()))
                        .geometry();
        return new EdgeIntegral(path, film.diameter())
                .between(geometry(place.triangle().a()), there);
    }

    private record BentPoint(SurfacePoint geometry, FilmPoint unbent) implements FilmPoint {
        @Override
        public Vec3 offset() {
            return unbent.offset();
        }

        @Override
        public double distance() {
            return unbent.distance();
        }

        @Override
        public double height() {
            return unbent.height();
        }

        @Override
        public double error() {
            return unbent.error();
        }
    }

    private final class Bent extends ForwardingMesh {
        private final double angle, cosine, sine;
        private final TriangleMesh triangles;

        Bent(double angle) {
            super(film);
            this.angle = angle;
            cosine = Math.cos(angle);
            sine = Math.sin(angle);
            List<Vertex> vertices = film.triangles().vertices().stream()
                    .map(v -> new Vertex(position(v.position(), conjugate[v.sample()]), v.normal(), v.sample(), false))
                    .toList();
            triangles = new TriangleMesh(vertices, film.triangles().triangles());
        }

        private Vec3 position(Vec3 onFilm, Vec3 onConjugate) {
            return onFilm.plus(cosine - 1, onFilm.minus(centre)).plus(sine, onConjugate);
        }

        /** Tangents turn by θ about the normal, and the principal directions by half of that. */
        private FilmPoint bent(FilmPoint point, Vec3 onConjugate) {
            SurfacePoint was = point.geometry();
            Vec3 direction = was.principalDirection()
                    .times(Math.cos(angle / 2))
                    .plus(Math.sin(angle / 2), was.normal().cross(was.principalDirection()));
            return new BentPoint(
                    new SurfacePoint(
                            position(was.position(), onConjugate),
                            was.height(),
                            was.normal(),
                            was.meanCurvature(),
                            was.gaussianCurvature(),
                            direction),
                    point);
        }

        @Override
        public TriangleMesh triangles() {
            return triangles;
        }

        @Override
        public FilmPoint point(int vertex) {
            return bent(film.point(vertex), conjugate[vertex]);
        }

        @Override
        public FilmPoint point(MeshPoint place) {
            FilmPoint point = film.point(place);
            return bent(point, conjugate[place.triangle().a()].plus(change(place, point.geometry())));
        }
    }
}
