package dev.soapfilm.film;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;

/** Where the probe is pinned: at a place of the film's chart, or if it has none, near a point in space. */
public sealed interface Pin permits Uv, Pin.Near {
    /** The point of the film that is nearest to this one. */
    record Near(Vec3 point) implements Pin {}

    static Pin on(FilmMesh film, MeshPoint point) {
        return film.charted()
                .<Pin>map(charted -> charted.uv(point))
                .orElseGet(() -> new Near(point.position(film.triangles())));
    }
}
