package dev.soapfilm.figure;

import dev.soapfilm.analysis.Probe;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.field.Field;
import dev.soapfilm.mesh.MeshPoint;

/** The place on a film that lies under a pixel. */
public record Pick(FilmMesh film, MeshPoint point) {
    /** The values there, with this measure of the gap. */
    public Probe probe(Field gap) {
        return Probe.of(film.point(point), film.diameter(), gap);
    }
}
