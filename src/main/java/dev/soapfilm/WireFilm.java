package dev.soapfilm;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.solve.quad.QuadMesh;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.Solution;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A solution as the library gives it out. */
public final class WireFilm implements Film {
    private static final int MAX_RESOLUTION = 512;

    private final Area area;
    private final boolean converged;
    private final String remark;
    private final int steps;
    private final Function<Uv, SurfacePoint> points;
    private final IntFunction<FilmMesh> meshes;

    public WireFilm(FilmResult solution) {
        area = new Area(solution.area(), solution.errorEstimate());
        converged = solution.converged();
        remark = solution.remark();
        steps = solution.iterations();
        FilmSurface film = solution.film();
        points = spot -> film.point(spot).geometry();
        meshes = resolution -> film.mesh(resolution, () -> {});
    }

    public WireFilm(Solution solution) {
        area = new Area(solution.area(), solution.errorEstimate());
        converged = solution.converged();
        remark = solution.remark();
        steps = solution.iterations();
        Surface film = solution.surface();
        points = spot -> film.at(spot.u(), spot.v());
        meshes = resolution -> new QuadMesh(film, resolution, () -> {});
    }

    @Override
    public double area() {
        return area.value();
    }

    @Override
    public double errorEstimate() {
        return area.errorEstimate();
    }

    @Override
    public boolean converged() {
        return converged;
    }

    @Override
    public String remark() {
        return remark;
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public SurfacePoint at(double u, double v) {
        return points.apply(new Uv(Require.parameter(u), Require.parameter(v)));
    }

    @Override
    public Triangles triangles(int resolution) {
        if (resolution < 2 || resolution > MAX_RESOLUTION) {
            throw new BadInputException(
                    "The resolution must be from 2 to " + MAX_RESOLUTION + ", but it is " + resolution + ".");
        }
        TriangleMesh mesh = meshes.apply(resolution).triangles();
        return new Triangles(
                mesh.vertices().stream().map(Vertex::position).toList(),
                mesh.triangles().stream()
                        .flatMap(t -> Stream.of(t.a(), t.b(), t.c()))
                        .toList());
    }
}
