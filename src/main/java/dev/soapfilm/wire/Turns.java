package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;

/** Angles along a chain of points. */
public final class Turns {
    private static final int CHORDS = 96;

    private Turns() {}

    /** Whether a loop's tangent turns more than once, seen along its vector area, as a knot's does. */
    public static boolean windsTwice(Loop loop) {
        Vec3 axis = FlatArea.normal(loop);
        double angle = 0;
        for (int k = 0; k < CHORDS; k++) {
            Vec3 middle = loop.at((double) k / CHORDS);
            Vec3 before = axis.cross(middle.minus(loop.at((k - 1.0) / CHORDS)));
            Vec3 after = axis.cross(loop.at((k + 1.0) / CHORDS).minus(middle));
            angle += Math.atan2(before.cross(after).dot(axis), before.dot(after));
        }
        return Math.abs(angle / (2 * Math.PI)) > 1.5;
    }

    /** How far the chain turns at its middle point, from 0 to π. */
    public static double at(Vec3 before, Vec3 point, Vec3 after) {
        Vec3 arriving = point.minus(before).unit();
        Vec3 leaving = after.minus(point).unit();
        return Math.atan2(arriving.cross(leaving).length(), arriving.dot(leaving));
    }
}
