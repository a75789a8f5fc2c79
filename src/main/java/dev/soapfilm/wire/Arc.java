package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A circular arc or a straight line, at even speed.
 *
 * @param outward as long as the chord, and pointing from it towards the arc
 * @param halfAngle half of the angle that the arc subtends; zero for a straight line
 */
record Arc(String name, Vec3 from, Vec3 to, Vec3 outward, double halfAngle) implements Curve {
    /** The arc through a point, or the straight line for null. */
    static Arc of(String name, Vec3 from, @Nullable Vec3 through, Vec3 to) {
        if (through == null || through.equals(from) || through.equals(to)) {
            return new Arc(name, from, to, Vec3.ZERO, 0);
        }
        Vec3 arriving = through.minus(from).unit();
        Vec3 leaving = to.minus(through).unit();
        Vec3 axis = arriving.cross(leaving);
        // By the inscribed angle theorem, the turn at any point of an arc is half of the angle that it subtends.
        double halfAngle = Math.atan2(axis.length(), arriving.dot(leaving));
        if (halfAngle > Math.PI - 1e-6) {
            throw new BadInputException("No arc fits edge " + name
                    + ": its point lies on the line through the edge's ends, but not between them.");
        }
        return new Arc(name, from, to, to.minus(from).cross(axis.unit()), halfAngle < 1e-14 ? 0 : halfAngle);
    }

    @Override
    public Vec3 at(double t) {
        if (t == 1) {
            return to;
        }
        if (halfAngle == 0) {
            return from.towards(to, t);
        }
        // The chord to the point needs no centre, and so stays exact for the flattest arc.
        double length = Math.sin(halfAngle * t) / Math.sin(halfAngle);
        double lean = halfAngle * (1 - t);
        return from.towards(to, length * Math.cos(lean)).plus(length * Math.sin(lean), outward);
    }

    @Override
    public String place(double t) {
        return "edge " + name;
    }

    @Override
    public boolean isStraight() {
        return halfAngle == 0;
    }
}
