package dev.soapfilm.solve.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import java.util.List;

/**
 * Coordinates in which a film lies round the origin and is about 1 across, so that nothing overflows and no digits are
 * spent on where it is.
 *
 * @param length a power of two, so that scaling rounds nothing
 */
record Units(Vec3 centre, double length) {
    static Units of(List<Vec3> points) {
        if (points.isEmpty()) {
            return new Units(Vec3.ZERO, 1);
        }
        Vec3 centre = Points.mean(points);
        double radius = 0;
        for (Vec3 point : points) {
            radius = Math.max(radius, centre.distanceTo(point));
        }
        return new Units(centre, radius > 0 ? Math.scalb(1.0, Math.getExponent(radius) + 1) : 1);
    }

    Vec3 fromWorld(Vec3 point) {
        return point.minus(centre).times(1 / length);
    }

    Vec3 toWorld(Vec3 point) {
        return centre.plus(length, point);
    }

    double areaToWorld(double area) {
        return area * length * length;
    }

    double volumeToWorld(double volume) {
        return volume * length * length * length;
    }

    /** How far a point may be off, in these units, because its coordinates in the world were rounded. */
    double rounding() {
        return Math.ulp(centre.length() + length) / length;
    }
}
