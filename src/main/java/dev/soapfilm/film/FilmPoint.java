package dev.soapfilm.film;

import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;

/** What a solver knows of a surface at one place. The comparison surface is the obvious one on the same wires. */
public interface FilmPoint {
    SurfacePoint geometry();

    /** The vector to here from the nearest point of the comparison surface. */
    Vec3 offset();

    /** The length of that offset, positive on the side of the comparison surface's normal. */
    double distance();

    /** How far this lies above the comparison surface, along one direction for the whole film; signed as the distance is. */
    double height();

    /** The distance from the exact surface, positive on the side of its normal; zero if that is not known. */
    default double error() {
        return 0;
    }
}
