package dev.soapfilm;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.solver.Film;
import java.util.stream.Stream;

/** A result with a chart, as the library gives it out. */
final class WireFilm extends ResultAdapter implements Film {
    private static final int MAX_RESOLUTION = 512;

    WireFilm(FilmResult result) {
        super(result);
    }

    @Override
    public int steps() {
        return result.iterations();
    }

    @Override
    public SurfacePoint at(double u, double v) {
        return result.film()
                .charted()
                .orElseThrow()
                .point(new Uv(Require.parameter(u), Require.parameter(v)))
                .geometry();
    }

    @Override
    public Triangles triangles(int resolution) {
        return triangles(sample(result, resolution).triangles());
    }

    static FilmMesh sample(FilmResult result, int resolution) {
        return result.film().mesh(requireResolution(resolution), () -> {});
    }

    static int requireResolution(int resolution) {
        if (resolution < 2 || resolution > MAX_RESOLUTION) {
            throw new BadInputException(
                    "The resolution must be from 2 to " + MAX_RESOLUTION + ", but it is " + resolution + ".");
        }
        return resolution;
    }

    static Triangles triangles(TriangleMesh mesh) {
        return new Triangles(
                mesh.vertices().stream().map(Vertex::position).toList(),
                mesh.triangles().stream()
                        .flatMap(t -> Stream.of(t.a(), t.b(), t.c()))
                        .toList());
    }
}
