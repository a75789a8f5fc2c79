package dev.soapfilm.render.raster;

import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.Rod;
import dev.soapfilm.figure.Stroke;
import dev.soapfilm.figure.material.Metal;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.scene.Camera;
import java.util.List;
import java.util.function.BiConsumer;

/** A line, rod, cone or ball in sample coordinates, drawn with a smooth edge from each sample's distance to its axis. */
final class ProjectedLine implements Drawable {
    private final Vec3 from;
    private final double dx, dy, dz, length;
    private final double radius, endRadius, lift;
    private final int colour;
    private final boolean solid;

    private ProjectedLine(Vec3 from, Vec3 to, double radius, double endRadius, double lift, int colour, boolean solid) {
        this.from = from;
        length = Math.sqrt(Math.pow(to.x() - from.x(), 2) + Math.pow(to.y() - from.y(), 2));
        dx = length > 0 ? (to.x() - from.x()) / length : 1;
        dy = length > 0 ? (to.y() - from.y()) / length : 0;
        dz = to.z() - from.z();
        this.radius = radius;
        this.endRadius = endRadius;
        this.lift = lift;
        this.colour = colour;
        this.solid = solid;
    }

    /** {@code unit} is samples per point, and {@code zoom} samples per pixel. */
    static void addStroke(List<Drawable> list, Stroke stroke, Projection projection, double zoom, double unit) {
        double width = stroke.width() * unit;
        for (Segment segment : stroke.segments()) {
            project(
                    segment.from(),
                    segment.to(),
                    projection,
                    zoom,
                    (from, to) -> list.add(new ProjectedLine(
                            from, to, width / 2, width / 2, Stroke.LIFT * width, stroke.colour(), false)));
        }
    }

    static void addRod(List<Drawable> list, Rod rod, Projection projection, double zoom, double unit) {
        double radius = rod.radius() * unit * projection.thickening(projection.toView(rod.from()));
        double endRadius = rod.endRadius() * unit * projection.thickening(projection.toView(rod.to()));
        project(
                rod.from(),
                rod.to(),
                projection,
                zoom,
                (from, to) -> list.add(new ProjectedLine(from, to, radius, endRadius, 2 * radius, rod.colour(), true)));
    }

    /** Cuts off what lies behind the eye. */
    private static void project(
            Vec3 start, Vec3 end, Projection projection, double zoom, BiConsumer<Vec3, Vec3> onScreen) {
        Vec3 from = projection.toView(start);
        Vec3 to = projection.toView(end);
        if (projection.isBeforeEye(from) || projection.isBeforeEye(to)) {
            Vec3 cut = from.towards(to, (Camera.EYE_DISTANCE - Projection.NEAR - from.z()) / (to.z() - from.z()));
            onScreen.accept(
                    projection
                            .viewToScreen(projection.isBeforeEye(from) ? from : cut)
                            .times(zoom),
                    projection
                            .viewToScreen(projection.isBeforeEye(to) ? to : cut)
                            .times(zoom));
        }
    }

    @Override
    public void draw(Band band) {
        double reach = Math.max(radius, endRadius) + 0.5;
        double endY = from.y() + dy * length;
        if ((from.y() < band.clipTop - reach && endY < band.clipTop - reach)
                || (from.y() > band.clipBottom + reach && endY > band.clipBottom + reach)) {
            return;
        }
        double endX = from.x() + dx * length;
        int lastRow = (int) Math.min(band.clipBottom - 1, Math.max(from.y(), endY) + reach);
        for (int row = (int) Math.max(band.clipTop, Math.min(from.y(), endY) - reach); row <= lastRow; row++) {
            double left = Math.min(from.x(), endX) - reach;
            double right = Math.max(from.x(), endX) + reach;
            if (Math.abs(dy) > 1e-6) {
                double axis = from.x() + (row + 0.5 - from.y()) * dx / dy;
                left = Math.max(left, axis - reach / Math.abs(dy));
                right = Math.min(right, axis + reach / Math.abs(dy));
            }
            int last = (int) Math.min(band.clipRight - 1, right);
            for (int column = (int) Math.max(band.clipLeft, left); column <= last; column++) {
                sample(band, (row - band.top) * band.width + column, column + 0.5 - from.x(), row + 0.5 - from.y());
            }
        }
    }

    /** A round end is lit as if the rod went on, or a curved wire would look like a string of beads. */
    private int shadeOfRod(double across) {
        return Metal.shade(colour, -across * dy, -across * dx, Math.sqrt(Math.max(0, 1 - across * across)));
    }

    private void sample(Band band, int index, double px, double py) {
        double along = px * dx + py * dy;
        // Flat lines and a cone's base end square, so that the pieces of a translucent curve do not overlap.
        boolean round = solid && endRadius > 0;
        if (!round && (along < 0 || along >= length)) {
            return;
        }
        double nearest = along < 0 ? 0 : Math.min(along, length);
        double share = length > 0 ? nearest / length : 0;
        double local = radius + share * (endRadius - radius);
        double offX = px - nearest * dx;
        double offY = py - nearest * dy;
        double distance = Math.sqrt(offX * offX + offY * offY);
        double coverage = Math.min(Math.min(1, 2 * local), local + 0.5 - distance);
        if (coverage <= 0) {
            return;
        }
        double size = Math.max(local, distance);
        double bulge = solid ? Math.sqrt(1 - distance * distance / (size * size)) : 1;
        float near = (float) (from.z() + share * dz + lift * (solid ? (1 + bulge) / 2 : 1));
        if (near > band.nearness[index]) {
            int shown = !solid
                    ? colour
                    : length > 0
                            ? shadeOfRod((py * dx - px * dy) / size)
                            : Metal.shade(colour, offX / size, -offY / size, bulge);
            band.blend(index, shown, (int) (coverage * ((colour >>> 24) + 1)));
            if (solid && coverage > 0.5) {
                band.nearness[index] = near;
            }
        }
    }
}
