package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Complex;
import dev.soapfilm.solve.quad.AlignedFrame;

/**
 * A wire seen from one of its ends.
 *
 * @param t along the wire
 * @param e into the film at this end
 * @param f the way e turns as it moves along the wire
 * @param halfTurn cosine and sine of half of that turn, which in all is the dihedral angle
 * @param leverE how far the boundary's centre lies from the wire along e, and {@code leverF} along f
 */
record WireEnd(Vec3 t, Vec3 e, Vec3 f, double length, Complex halfTurn, double leverE, double leverF) {
    /** The wire from a corner to its next (+1) or previous (-1) neighbour. */
    static WireEnd of(AlignedFrame frame, int corner, int direction) {
        Quadrilateral boundary = frame.boundary();
        Vec3 start = boundary.corner(corner);
        Vec3 wire = boundary.corner(corner + direction).minus(start);
        Vec3 t = wire.unit();
        Vec3 back = boundary.corner(corner - direction).minus(start);
        Vec3 normal = t.cross(back).unit();
        Vec3 e = normal.cross(t);
        Vec3 onward = boundary.corner(corner + 2 * direction).minus(boundary.corner(corner + direction));
        double out = Math.abs(onward.dot(normal));
        double in = onward.dot(e);
        double radius = Math.sqrt(in * in + out * out);
        Complex half = in >= 0 ? new Complex(radius + in, out) : new Complex(out, radius - in);
        return new WireEnd(
                frame.toWorld(t),
                frame.toWorld(e),
                frame.toWorld(normal).times(onward.dot(normal) < 0 ? -1 : 1),
                wire.length(),
                half.times(1 / half.abs()),
                (back.dot(e) + in) / 4,
                out / 4);
    }
}
