package dev.soapfilm.film;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import java.util.List;

/**
 * A surface on a wire: a film, an iterate, the comparison surface or a morph. A {@link Uv} names the same place on
 * all surfaces of one wire, and one outside their domain stands for the nearest inside. Safe to share between threads.
 */
public interface FilmSurface {
    /** Samples to about 2 resolution² welded triangles that all face the same way. */
    ChartedMesh mesh(int resolution, Runnable cancellationCheck);

    FilmPoint point(Uv spot);

    /** This surface's own area. The estimate covers the integration, not the distance from the film. */
    Area area();

    /** The pull on each edge, or on each of several stretches of a smooth loop. On a film they sum to zero. */
    List<Pull> pulls();

    /** The surface part of the way from the comparison surface (share 0) to this one (share 1). */
    FilmSurface morph(double share);

    /** Evenly spaced places along a cut, from one end to the other; {@link #point} gives the data for its plot. */
    List<Uv> along(Section section, int count);

    /** The pull per unit tension on a stretch of wire, and the middle of that stretch. */
    record Pull(Vec3 at, Vec3 force) {}
}
