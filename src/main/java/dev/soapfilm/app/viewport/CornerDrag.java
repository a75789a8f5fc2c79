package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.part.Handle;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.IntStream;

/** One drag of a handle, from the press on. */
final class CornerDrag {
    final Handles.Grip grip;
    private final Boundary boundary;
    private final Handle handle;
    private final Projection projection;
    private final Vec3 start;
    private final Vec3 grabOffset;

    /** {@code start} is the point that is held: the handle itself, or any point of its edge. */
    CornerDrag(Handles.Grip grip, Vec3 start, Boundary boundary, Spot spot) {
        this.boundary = boundary;
        handle = boundary.handles().get(grip.handle());
        this.grip = grip;
        projection = spot.projection();
        this.start = start;
        grabOffset = projection.toScreen(start).minus(new Vec3(spot.x(), spot.y(), 0));
    }

    /** The boundary as it was at the press, with the handle moved. */
    Boundary moved(Vec3 target) {
        return boundary.withHandleAt(handle, target);
    }

    /** The axis whose image runs most nearly the way the pointer has gone. */
    int nearestAxis(double x, double y) {
        Vec3 moved = target(x, y, Workbench.NONE);
        return IntStream.range(0, 3)
                .boxed()
                .min(Comparator.comparingDouble(axis -> {
                    Vec3 miss = projection.toScreen(target(x, y, axis)).minus(projection.toScreen(moved));
                    return Math.hypot(miss.x(), miss.y());
                }))
                .orElseThrow();
    }

    /** Where the corner goes for this pointer position, along an axis or in the plane that faces the viewer. */
    Vec3 target(double x, double y, int axis) {
        double px = x + grabOffset.x();
        double py = y + grabOffset.y();
        Vec3 point = axis == Workbench.NONE
                ? projection.onPlaneThrough(start, px, py)
                : projection.onLine(start, Vec3.axis(axis), px, py);
        return tidied(point, start, projection.camera().radius() / projection.pixelsPerRadius());
    }

    /** Drops the digits far below a pixel from the coordinates that changed, so that they read well. */
    static Vec3 tidied(Vec3 point, Vec3 start, double pixel) {
        int decimals = (int) Math.ceil(-Math.log10(pixel / 2));
        Vec3 result = start;
        for (int axis = 0; axis < 3; axis++) {
            double value = point.coordinate(axis);
            if (Math.abs(value - start.coordinate(axis)) > 1e-6 * pixel) {
                result = result.with(
                        axis,
                        BigDecimal.valueOf(value)
                                .setScale(decimals, RoundingMode.HALF_EVEN)
                                .doubleValue());
            }
        }
        return result;
    }
}
