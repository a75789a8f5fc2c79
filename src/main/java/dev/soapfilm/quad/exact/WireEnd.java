package dev.soapfilm.quad.exact;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Complex;

/**
 * A wire seen from one of its ends.
 *
 * @param t along the wire
 * @param e into the film at this end
 * @param f the way e turns as it moves along the wire
 * @param halfTurn cosine and sine of half of that turn, which in all is the dihedral angle
 */
record WireEnd(Vec3 t, Vec3 e, Vec3 f, double length, Complex halfTurn) {
    /** The wire from a corner to its next (+1) or previous (-1) neighbour. */
    static WireEnd of(Quadrilateral boundary, int corner, int direction) {
        Vec3 start = boundary.corner(corner);
        Vec3 wire = boundary.corner(corner + direction).minus(start);
        Vec3 t = wire.unit();
        Vec3 normal = t.cross(boundary.corner(corner - direction).minus(start)).unit();
        Vec3 e = normal.cross(t);
        Vec3 onward = boundary.corner(corner + 2 * direction).minus(boundary.corner(corner + direction));
        double out = onward.dot(normal);
        return new WireEnd(
                t,
                e,
                normal.times(out < 0 ? -1 : 1),
                wire.length(),
                Complex.polar(1, Math.atan2(Math.abs(out), onward.dot(e)) / 2));
    }
}
