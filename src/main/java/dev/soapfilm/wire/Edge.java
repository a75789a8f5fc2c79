package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;

/** A curve from one corner of a network to another. A smooth loop is one edge whose ends are the same corner. */
public record Edge(int from, int to, Curve curve) {
    /** The point at t from 0 to 1. */
    public Vec3 at(double t) {
        return curve.at(t);
    }

    public boolean isStraight() {
        return curve.isStraight();
    }
}
