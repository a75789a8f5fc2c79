package dev.soapfilm.figure.material;

import dev.soapfilm.geometry.Vec3;

/** Soft white lights that move with the camera, in linear amounts. */
final class Studio {
    /** Above and left of the eye. */
    static final Vec3 KEY = new Vec3(-0.62, 0.6, 0.5).unit();

    /** The most that any surface gets. */
    static final double BRIGHTEST = 1.12;

    private Studio() {}

    static double light(Sight sight) {
        Vec3 normal = sight.normal();
        // A wide lamp lights a little past the horizon, which spares the surface a hard terminator.
        double key = Math.max(0, (normal.dot(KEY) + 0.15) / 1.15);
        // The floor throws some light back onto what faces it.
        double sky = normal.dot(sight.sky());
        return 0.17 + 0.09 * Math.abs(sky) + 0.6 * key * key + 0.28 * Math.max(0, normal.dot(sight.toEye()));
    }
}
