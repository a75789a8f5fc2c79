package dev.soapfilm.figure.raster;

import dev.soapfilm.figure.Floor;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.camera.Camera;

/**
 * Where a row of pixels meets the floor, in radii from its centre. The camera never rolls, so pixel x lies at
 * (u + x du, v + x dv). Plain numbers stand for vectors here, which the JIT took seconds to optimise away.
 */
record FloorRow(double u, double v, double du, double dv) {
    /** Lines of sight, each through a point of the plane of the camera's target. Both are affine in the pixel. */
    static final class Sights {
        private final Vec3 point, pointAcross, pointDown, direction;
        private final double divergence;

        Sights(Floor floor, Projection projection, double pixelRatio) {
            Camera camera = projection.camera();
            Vec3 first = projection.onPlaneThrough(camera.target(), 0.5 / pixelRatio, 0.5 / pixelRatio);
            double pixel = camera.radius() / (projection.pixelsPerRadius() * pixelRatio * floor.radius());
            point = first.minus(floor.centre()).times(1 / floor.radius());
            pointAcross = camera.right().times(pixel);
            pointDown = camera.up().times(-pixel);
            direction = camera.perspective()
                    ? first.minus(camera.eye()).times(1 / floor.radius())
                    : camera.back().times(-1);
            divergence = camera.perspective() ? 1 : 0;
        }

        /** Where the floor lies along a row of pixels; not finite above the horizon. */
        FloorRow row(int y) {
            double fall = direction.z() + divergence * y * pointDown.z();
            double along = fall < 0 ? -(point.z() + y * pointDown.z()) / fall : Double.NaN;
            double spread = 1 + divergence * along;
            return new FloorRow(
                    point.x() + along * direction.x() + spread * y * pointDown.x(),
                    point.y() + along * direction.y() + spread * y * pointDown.y(),
                    spread * pointAcross.x(),
                    spread * pointAcross.y());
        }
    }

    double u(int x) {
        return u + x * du;
    }

    double v(int x) {
        return v + x * dv;
    }

    /** The pixel that is nearest to the floor's centre. */
    double middle() {
        return -(u * du + v * dv) / (du * du + dv * dv);
    }

    /** How many pixels either side of that lie on the floor; not a number if none does. */
    double halfChord() {
        return Math.sqrt(middle() * middle() + (1 - u * u - v * v) / (du * du + dv * dv));
    }
}
