package dev.soapfilm.render.raster;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.Shadow;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Ray;

/**
 * The floor with its grid and shadow, pixel by pixel. The camera never rolls, so a row of pixels meets the floor in evenly
 * spaced points.
 */
final class ProjectedFloor implements Drawable {
    private final Floor floor;
    private final Shadow shadow;
    private final Projection projection;
    private final boolean dark;
    private final int ink;
    private final double pixelRatio;
    private final int samples;
    private final double lineWidth;

    ProjectedFloor(Layout layout, Layout.Cell cell, Shadow shadow, double pixelRatio, int samples) {
        floor = layout.figure().floor();
        this.shadow = shadow;
        projection = cell.projection();
        dark = layout.figure().theme() == Theme.DARK;
        ink = dark ? 0xb8c8e0 : 0x1c2838;
        this.pixelRatio = pixelRatio;
        this.samples = samples;
        lineWidth = Math.max(0.8, 0.85 * layout.unit() * pixelRatio);
    }

    @Override
    public void draw(Band band) {
        for (int y = band.clipTop / samples; y < band.clipBottom / samples; y++) {
            Vec3 start = onFloor(0.5, y + 0.5);
            Vec3 step = onFloor(1.5, y + 0.5).minus(start);
            Vec3 below = onFloor(0.5, y + 1.5);
            if (step.isFinite() && below.isFinite()) {
                row(
                        band,
                        y,
                        start,
                        step,
                        below.minus(start),
                        onFloor(1.5, y + 1.5).minus(below).minus(step));
            }
        }
    }

    /** In radii from the floor's centre; not finite above the horizon. */
    private Vec3 onFloor(double x, double y) {
        Ray ray = projection.ray(x / pixelRatio, y / pixelRatio);
        Vec3 origin = ray.origin().minus(floor.centre()).times(1 / floor.radius());
        return origin.plus(
                ray.direction().z() < 0 ? -origin.z() / ray.direction().z() : Double.NaN, ray.direction());
    }

    /** Pixel x lies at start + x step, and the pixel below it a further down + x spread on. */
    private void row(Band band, int y, Vec3 start, Vec3 step, Vec3 down, Vec3 spread) {
        double middle = -start.dot(step) / step.dot(step);
        double halfChord = Math.sqrt((1 - Math.pow(start.plus(middle, step).length(), 2)) / step.dot(step));
        int left = band.clipLeft / samples;
        int right = band.clipRight / samples;
        int last = halfChord > 0 ? (int) Math.min(right - 1, middle + halfChord) : -1;
        double lines = floor.radius() / floor.spacing();
        double firstX = Math.IEEEremainder(floor.centre().x() / floor.spacing(), 1);
        double firstY = Math.IEEEremainder(floor.centre().y() / floor.spacing(), 1);
        Box stage = projection.stage();
        // It fades out before the panel's edges as well as its own, so that it is never cut off.
        double perPixel = 1 / (0.09 * Math.min(stage.width(), stage.height()) * pixelRatio);
        double rowFade = smooth(Math.min(y - stage.y() * pixelRatio, stage.bottom() * pixelRatio - y) * perPixel);
        for (int x = (int) Math.max(left, middle - halfChord); x <= last; x++) {
            double u = start.x() + x * step.x();
            double v = start.y() + x * step.y();
            double rest = 1 - u * u - v * v;
            double fade = rest * rest * rowFade * smooth(Math.min(x - left, right - x) * perPixel);
            double one = line(firstX + u * lines, lines * (Math.abs(step.x()) + Math.abs(down.x() + x * spread.x())));
            double other = line(firstY + v * lines, lines * (Math.abs(step.y()) + Math.abs(down.y() + x * spread.y())));
            double grid = one > other ? one : other;
            double shade = shadow.at(u, v);
            // On dark, a shadow can only be the want of a pool of light.
            double opacity =
                    fade * (dark ? (0.085 + 0.15 * grid) * (1 - 0.85 * shade) : 0.012 + 0.17 * grid + 0.25 * shade);
            band.blendSquare(x * samples, y * samples, samples, ink, (int) (256 * opacity + dither(x, y)));
        }
    }

    /** How much of a pixel the nearest line covers; lines that crowd together fade, so that they do not shimmer. */
    private double line(double at, double perPixel) {
        double cover = (lineWidth + 1) / 2 - Math.abs(at - Math.rint(at)) / (0.85 * perPixel);
        return cover > 0 ? (cover < 1 ? cover : 1) * smooth(1.3 - 4 * perPixel) : 0;
    }

    /** So few levels of opacity would show as rings. */
    private static double dither(int x, int y) {
        return 0.125 + 0.5 * ((x ^ y) & 1) + 0.25 * (y & 1);
    }

    private static double smooth(double share) {
        return share >= 1 ? 1 : share <= 0 ? 0 : share * share * (3 - 2 * share);
    }
}
