package dev.soapfilm.figure.raster;

import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.Rod;
import dev.soapfilm.figure.Stroke;
import dev.soapfilm.figure.material.Metal;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.scene.camera.Camera;
import java.util.List;
import java.util.function.BiConsumer;

/** A line, rod, cone or ball in sample coordinates, drawn with a smooth edge from each sample's distance to its axis. */
final class ProjectedLine implements Drawable {
    private final Vec3 from;
    private final double dx, dy, dz, length, perLength;
    private final double radius, endRadius, lift;
    private final int colour;
    private final boolean solid;

    private ProjectedLine(Vec3 from, Vec3 to, double radius, double endRadius, double lift, int colour, boolean solid) {
        this.from = from;
        length = Math.sqrt(Math.pow(to.x() - from.x(), 2) + Math.pow(to.y() - from.y(), 2));
        dx = length > 0 ? (to.x() - from.x()) / length : 1;
        dy = length > 0 ? (to.y() - from.y()) / length : 0;
        dz = to.z() - from.z();
        perLength = length > 0 ? 1 / length : 0;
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
        double least = Math.min(from.x(), endX) - reach, most = Math.max(from.x(), endX) + reach;
        boolean level = Math.abs(dy) <= 1e-6;
        double slope = level ? 0 : dx / dy, halfWidth = level ? Double.POSITIVE_INFINITY : reach / Math.abs(dy);
        int lastRow = (int) Math.min(band.clipBottom - 1, Math.max(from.y(), endY) + reach);
        for (int row = (int) Math.max(band.clipTop, Math.min(from.y(), endY) - reach); row <= lastRow; row++) {
            double py = row + 0.5 - from.y();
            double axis = from.x() + py * slope;
            int first = Math.max(band.clipLeft, Math.max((int) least, (int) (axis - halfWidth + 0.5)));
            int last = Math.min(band.clipRight - 1, Math.min((int) most, (int) (axis + halfWidth - 0.5)));
            int start = (row - band.top) * band.width;
            for (int column = first; column <= last; column++) {
                if (solid) {
                    sampleRod(band, start + column, column + 0.5 - from.x(), py);
                } else {
                    sampleStroke(band, start + column, column + 0.5 - from.x(), py);
                }
            }
        }
    }

    /** A stroke ends square, so that the pieces of a translucent curve do not overlap. */
    private void sampleStroke(Band band, int index, double px, double py) {
        double along = px * dx + py * dy;
        double coverage = radius + 0.5 - Math.abs(py * dx - px * dy);
        float near = (float) (from.z() + along * perLength * dz + lift);
        if (along >= 0 && along < length && coverage > 0 && near > band.nearness[index]) {
            double most = radius < 0.5 ? 2 * radius : 1;
            band.paint(index, colour, (int) ((coverage < most ? coverage : most) * ((colour >>> 24) + 1)), near);
        }
    }

    /** A round end is lit as if the rod went on, or a curved wire would look like a string of beads. */
    private int shadeOfRod(double across) {
        return Metal.shade(colour, -across * dy, -across * dx, Math.sqrt(Math.max(0, 1 - across * across)));
    }

    private void sampleRod(Band band, int index, double px, double py) {
        double along = px * dx + py * dy;
        double across = py * dx - px * dy;
        double beyond = along < 0 ? along : along > length ? along - length : 0;
        // A cone's base ends square.
        if (endRadius == 0 && beyond != 0) {
            return;
        }
        double share = (along - beyond) * perLength;
        double local = radius + share * (endRadius - radius);
        double distance = beyond == 0 ? Math.abs(across) : Math.sqrt(across * across + beyond * beyond);
        double coverage = local + 0.5 - distance;
        if (coverage <= 0) {
            return;
        }
        double most = local < 0.5 ? 2 * local : 1;
        coverage = coverage < most ? coverage : most;
        double perSize = 1 / (local > distance ? local : distance);
        double bulge = distance < local ? Math.sqrt(1 - distance * distance / (local * local)) : 0;
        float near = (float) (from.z() + share * dz + lift * (1 + bulge) / 2);
        if (near > band.nearness[index]) {
            int shown =
                    length > 0 ? shadeOfRod(across * perSize) : Metal.shade(colour, px * perSize, -py * perSize, bulge);
            band.paint(index, shown, (int) (coverage * ((colour >>> 24) + 1)), near);
        }
    }
}
