package dev.soapfilm.film;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.mesh.MeshPoint;

/** A place on the surfaces. */
public record Uv(double u, double v) {
    public Uv {
        if (!(Math.abs(u) <= 1 && Math.abs(v) <= 1)) {
            throw new BadInputException("u and v must be from -1 to 1, but they are " + u + " and " + v + ".");
        }
    }

    /** The place in the square that is nearest to these coordinates. */
    public static Uv nearest(double u, double v) {
        return new Uv(Math.max(-1, Math.min(1, u)), Math.max(-1, Math.min(1, v)));
    }

    /** The place of a point of a quadrilateral's mesh. */
    public static Uv on(FilmMesh film, MeshPoint point) {
        return new Uv(
                Require.parameter(point.value(k -> film.coordinate(0, k))),
                Require.parameter(point.value(k -> film.coordinate(1, k))));
    }
}
