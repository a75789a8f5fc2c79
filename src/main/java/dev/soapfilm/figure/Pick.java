package dev.soapfilm.figure;

import dev.soapfilm.analysis.Probe;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.field.Field;
import dev.soapfilm.mesh.MeshPoint;
import org.jspecify.annotations.Nullable;

/** The place on a film that lies under a pixel. */
public record Pick(FilmMesh film, MeshPoint point) {
    /** The values there, with this measure of the gap, if there is one. */
    public Probe probe(@Nullable Field gap) {
        return Probe.of(film.point(point), film.diameter(), gap);
    }
}
