package dev.soapfilm.figure.raster;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.figure.FloorShadow;
import dev.soapfilm.figure.Layout;
import java.util.Arrays;

/** The floor with its grid and shadow. The fade and the shadow are smooth, so they are interpolated along short spans. */
final class ProjectedFloor implements Drawable {
    private static final int SPAN = 8;

    /** Opacities are summed as whole numbers, in this many parts of a level. */
    private static final int FINE = 1 << 12;

    private final FloorRow.Sights sights;
    private final FloorShadow shadow;
    private final Theme theme;
    private final int samples;
    private final double lineWidth, linesInRadius, firstU, firstV;

    /** The floor fades out before the panel's edges as well as its own, so that it is never cut off. */
    private final double top, bottom, fadePerPixel;

    ProjectedFloor(Layout layout, Layout.Cell cell, FloorShadow shadow, double pixelRatio, int samples) {
        Floor floor = layout.figure().floor();
        sights = new FloorRow.Sights(floor, cell.projection(), pixelRatio);
        this.shadow = shadow;
        theme = layout.figure().theme();
        this.samples = samples;
        lineWidth = Math.max(0.8, 0.85 * layout.unit() * pixelRatio);
        linesInRadius = floor.radius() / floor.spacing();
        firstU = floor.phase(0);
        firstV = floor.phase(1);
        Box stage = cell.projection().stage();
        top = stage.y() * pixelRatio;
        bottom = stage.bottom() * pixelRatio;
        fadePerPixel = 1 / (0.09 * Math.min(stage.width(), stage.height()) * pixelRatio);
    }

    @Override
    public void draw(Band band) {
        int[] tints = band.tints(Floor.colour(theme));
        for (int y = band.clipTop / samples; y < band.clipBottom / samples; y++) {
            FloorRow row = sights.row(y);
            if (row.halfChord() > 0) {
                draw(band, tints, y, row, sights.row(y + 1));
            }
        }
    }

    private void draw(Band band, int[] tints, int y, FloorRow row, FloorRow below) {
        int left = band.clipLeft / samples;
        int right = band.clipRight / samples;
        int first = (int) Math.max(left, row.middle() - row.halfChord());
        int last = (int) Math.min(right - 1, row.middle() + row.halfChord());
        double rowFade = 256 * FINE * smooth(Math.min(y - top, bottom - y) * fadePerPixel);
        int[] grid = new int[SPAN];
        int rowStart = (y * samples - band.top) * band.width;
        int plain = 0, ruled = 0;
        for (int from = first - SPAN; from <= last; from += SPAN) {
            int to = from + SPAN;
            double fade =
                    Floor.fade(row.u(to), row.v(to)) * rowFade * smooth(Math.min(to - left, right - to) * fadePerPixel);
            double shade = fade > 0 ? shadow.at(row.u(to), row.v(to)) : 0;
            int nextPlain = (int) (fade * Floor.opacity(theme, shade));
            int nextRuled = (int) (fade * Floor.gridOpacity(theme, shade));
            if (from >= first) {
                Arrays.fill(grid, 0);
                rule(grid, firstU + linesInRadius * row.u(from), row.du(), below.u(from) - row.u(from));
                rule(grid, firstV + linesInRadius * row.v(from), row.dv(), below.v(from) - row.v(from));
                int plainStep = (nextPlain - plain) / SPAN, ruledStep = (nextRuled - ruled) / SPAN;
                for (int x = from, end = Math.min(to, last + 1); x < end; x++, plain += plainStep, ruled += ruledStep) {
                    band.colours[rowStart + x * samples] =
                            tints[(plain + ((ruled * grid[x - from]) >> 8) + dither(x, y)) / FINE];
                }
            }
            plain = nextPlain;
            ruled = nextRuled;
        }
        band.fillSquares(y, first, last + 1, samples);
    }

    /** Raises each pixel's cover, in 256ths, to that by one family of lines, which lie at whole values of {@code at}. */
    private void rule(int[] covers, double at, double radiiAcross, double radiiDown) {
        double across = linesInRadius * radiiAcross;
        double perPixel = Math.abs(across) + linesInRadius * Math.abs(radiiDown);
        double reach = 0.85 * perPixel * (lineWidth + 1) / 2;
        double middle = at + across * (SPAN - 1) / 2;
        if (Math.abs(middle - Math.rint(middle)) > reach + Math.abs(across) * (SPAN - 1) / 2) {
            return;
        }
        // Lines that crowd together fade, so that they do not shimmer.
        int strength = (int) (256 * smooth(1.3 - 4 * perPixel));
        double perOffset = 256 / (0.85 * perPixel);
        for (int k = 0; k < SPAN; k++) {
            double place = at + k * across;
            int cover = (int) ((reach - Math.abs(place - Math.rint(place))) * perOffset);
            covers[k] = Math.max(covers[k], (Math.min(256, cover) * strength) >> 8);
        }
    }

    /** Without dithering, the few levels of opacity would show as rings. */
    private static int dither(int x, int y) {
        return FINE / 8 + FINE / 2 * ((x ^ y) & 1) + FINE / 4 * (y & 1);
    }

    private static double smooth(double share) {
        return share >= 1 ? 1 : share <= 0 ? 0 : share * share * (3 - 2 * share);
    }
}
