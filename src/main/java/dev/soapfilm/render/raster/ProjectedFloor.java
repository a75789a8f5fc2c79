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
    private static final int SPAN = 6;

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
        double acrossX = lines * step.x(), acrossY = lines * step.y();
        double reach = 0.85 * (lineWidth + 1) / 2;
        // The fade and the shadow are smooth, so they are found at the ends of a span and interpolated.
        double plain = 0, ruled = 0;
        int first = (int) Math.max(left, middle - halfChord);
        for (int from = first - SPAN; from <= last; from += SPAN) {
            int to = from + SPAN;
            double u = start.x() + to * step.x();
            double v = start.y() + to * step.y();
            double rest = Math.max(0, 1 - u * u - v * v);
            double fade = 256 * rest * rest * rowFade * smooth(Math.min(to - left, right - to) * perPixel);
            double shade = fade > 0 ? shadow.at(u, v) : 0;
            // On dark, a shadow can only be the want of a pool of light.
            double nextPlain = fade * (dark ? 0.085 * (1 - 0.85 * shade) : 0.012 + 0.25 * shade);
            double nextRuled = fade * (dark ? 0.15 * (1 - 0.85 * shade) : 0.17);
            double pitchX = Math.abs(acrossX) + lines * Math.abs(down.x() + from * spread.x());
            double pitchY = Math.abs(acrossY) + lines * Math.abs(down.y() + from * spread.y());
            double plainStep = (nextPlain - plain) / SPAN, ruledStep = (nextRuled - ruled) / SPAN;
            double atX = firstX + lines * start.x() + from * acrossX, atY = firstY + lines * start.y() + from * acrossY;
            for (int x = from, end = from < first ? from : Math.min(to, last + 1); x < end; x++) {
                double offX = Math.abs(atX - Math.rint(atX)), offY = Math.abs(atY - Math.rint(atY));
                double grid = offX < reach * pitchX || offY < reach * pitchY
                        ? Math.max(line(offX, pitchX), line(offY, pitchY))
                        : 0;
                int opacity = (int) (plain + ruled * grid + dither(x, y));
                if (opacity > 0) {
                    band.blendSquare(x * samples, y * samples, samples, ink, opacity);
                }
                plain += plainStep;
                ruled += ruledStep;
                atX += acrossX;
                atY += acrossY;
            }
            plain = nextPlain;
            ruled = nextRuled;
        }
    }

    /** How much of a pixel a line this far off covers; lines that crowd together fade, so that they do not shimmer. */
    private double line(double off, double perPixel) {
        double cover = (lineWidth + 1) / 2 - off / (0.85 * perPixel);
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
