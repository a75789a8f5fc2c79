package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;

/** Angles along a chain of points. */
public final class Turns {
    private Turns() {}

    /** How far the chain turns at its middle point, from 0 to π. */
    public static double at(Vec3 before, Vec3 point, Vec3 after) {
        Vec3 arriving = point.minus(before).unit();
        Vec3 leaving = after.minus(point).unit();
        return Math.atan2(arriving.cross(leaving).length(), arriving.dot(leaving));
    }
}
