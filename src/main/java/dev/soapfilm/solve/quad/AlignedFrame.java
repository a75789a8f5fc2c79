package dev.soapfilm.solve.quad;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;

/**
 * Axes along a boundary's longest wire, across it in the largest face, and normal to that face. A needle's width and a
 * plate's thickness are small coordinates there, which keep all their digits, and so do the cross products of its wires.
 */
public final class AlignedFrame {
    private final Vec3 along, across, normal;

    private final Quadrilateral boundary;

    /** Divides lengths by {@code scale}, which must be a power of two. */
    public AlignedFrame(Quadrilateral world, double scale) {
        Vec3 longest = Vec3.ZERO;
        Vec3 largest = Vec3.ZERO;
        for (int k = 0; k < 4; k++) {
            Vec3 wire = world.corner(k + 1).minus(world.corner(k));
            Vec3 face = world.face(k);
            longest = wire.dot(wire) > longest.dot(longest) ? wire : longest;
            largest = face.dot(face) > largest.dot(largest) ? face : largest;
        }
        along = longest.unit();
        across = largest.unit().cross(along).unit();
        normal = along.cross(across);
        boundary = new Quadrilateral(
                Vec3.ZERO,
                coordinates(world.p1(), world.p2()).times(1 / scale),
                coordinates(world.p1(), world.p3()).times(1 / scale),
                coordinates(world.p1(), world.p4()).times(1 / scale));
    }

    /** The boundary in these axes, with its first corner at the origin. */
    public Quadrilateral boundary() {
        return boundary;
    }

    public Vec3 toWorld(Vec3 direction) {
        return along.times(direction.x()).plus(direction.y(), across).plus(direction.z(), normal);
    }

    private Vec3 coordinates(Vec3 from, Vec3 to) {
        return new Vec3(component(along, from, to), component(across, from, to), component(normal, from, to));
    }

    /** Returns axis · (to - from), carrying the rounding error of every sum and product along. */
    private static double component(Vec3 axis, Vec3 from, Vec3 to) {
        double sum = 0;
        double lost = 0;
        for (int k = 0; k < 3; k++) {
            double factor = axis.coordinate(k);
            double difference = to.coordinate(k) - from.coordinate(k);
            double product = factor * difference;
            lost += factor * lostInSum(to.coordinate(k), -from.coordinate(k))
                    + Math.fma(factor, difference, -product)
                    + lostInSum(sum, product);
            sum += product;
        }
        return sum + lost;
    }

    /** The rounding error of a sum (D. E. Knuth, "The Art of Computer Programming", volume 2, section 4.2.2). */
    private static double lostInSum(double a, double b) {
        double sum = a + b;
        double ofB = sum - a;
        return (a - (sum - ofB)) + (b - ofB);
    }
}
