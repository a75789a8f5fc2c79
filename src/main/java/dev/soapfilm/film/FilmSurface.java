package dev.soapfilm.film;

import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Area;
import java.util.List;
import java.util.Optional;

/**
 * A surface on a wire: a film, an iterate, a comparison surface or a morph. Code that shows one asks what it has, and
 * never what wire or solver it came from. Safe to share between threads.
 */
public interface FilmSurface {
    /** Samples to about 2 resolution² triangles. Where sheets meet, each has its own vertices and normals. */
    FilmMesh mesh(int resolution, Runnable cancellationCheck);

    /** The triangles for a mesh file, in which sheets that meet share their vertices. */
    default FilmMesh weldedMesh(int resolution, Runnable cancellationCheck) {
        return mesh(resolution, cancellationCheck);
    }

    /** This surface's own area. The estimate covers the integration, not the distance from the film. */
    Area area();

    /** The force on each edge, or on each of several stretches of a smooth loop. On a film they sum to zero. */
    List<Force> forces();

    /** This surface, if it can be evaluated over (u, v). */
    default Optional<ChartedSurface> charted() {
        return Optional.empty();
    }

    /** The surface part of the way from the solver's start (share 0) to this one (share 1), or this if it has none. */
    default FilmSurface morph(double share) {
        return this;
    }

    /** The largest size of its gap from the comparison surface, which there must be. */
    default double largestGap(GapMeasure measure) {
        return LargestGap.of(this, measure);
    }

    default Topology topology() {
        return Topology.ONE_SHEET;
    }

    /** The angles at which its sheets and lines meet; empty without triple lines. The first call may take a moment. */
    default List<PlateauAngle> angles() {
        return List.of();
    }

    default List<Bubble> bubbles() {
        return List.of();
    }

    /** The coarse triangles from which it was refined, if it was. */
    default Optional<BaseMesh> baseMesh() {
        return Optional.empty();
    }
}
