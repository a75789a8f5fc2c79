package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Curve;

/** A curve stretched along a unit axis through a centre, by some share of its extent. A negative share squashes it. */
record Flexed(Curve curve, Vec3 centre, Vec3 axis, double share) implements Curve {
    @Override
    public Vec3 at(double t) {
        Vec3 point = curve.at(t);
        return point.plus(share * point.minus(centre).dot(axis), axis);
    }

    @Override
    public String place(double t) {
        return curve.place(t);
    }

    @Override
    public boolean isStraight() {
        return curve.isStraight();
    }
}
