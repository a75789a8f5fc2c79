package dev.soapfilm.figure.material;

import dev.soapfilm.geometry.Vec3;
import java.util.List;

/** Soft white lights that move with the camera, in linear amounts. */
final class Studio {
    /** Above and left of the eye. */
    static final Vec3 KEY = new Vec3(-0.62, 0.6, 0.5).unit();

    /** The most that any surface gets. */
    static final double BRIGHTEST = 1.12;

    /** The responses to the lamps, whose sum is the light on a matte surface. */
    static final List<Response> LIGHT = List.of(
            // A wide lamp lights a little past the horizon, which spares the surface a hard terminator.
            Response.toLamp(KEY, cosine -> 0.6 * Math.pow(Math.max(0, (cosine + 0.15) / 1.15), 2)),
            // The floor throws some light back onto what faces it.
            Response.toSky(cosine -> 0.17 + 0.09 * Math.abs(cosine)),
            Response.toEye(cosine -> 0.28 * Math.max(0, cosine)));

    private Studio() {}
}
