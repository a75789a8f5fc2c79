package dev.soapfilm.figure.raster;

import dev.soapfilm.figure.FloorShadow;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Panel;
import dev.soapfilm.figure.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the 3D part of a figure, a band of rows at a time, so that memory goes with the picture and not its samples. */
public final class Rasteriser {
    private static final int MOST_BAND_ROWS = 32;

    /** A band of a wide picture has fewer rows, since each sample may hold dozens of translucent layers. */
    private static final int MOST_BAND_SAMPLES = 1 << 18;

    private final Layout layout;
    private final double pixelRatio;
    private final int samples;
    private final List<List<Drawable>> drawables = new ArrayList<>();

    /**
     * Projects the figure.
     *
     * @param pixelRatio pixels of the picture for each of the layout's
     * @param samples 1, 2 or 4 along each side of a pixel
     */
    public Rasteriser(Layout layout, double pixelRatio, int samples) {
        this(layout, pixelRatio, samples, true);
    }

    private Rasteriser(Layout layout, double pixelRatio, int samples, boolean whole) {
        this.layout = layout;
        this.pixelRatio = pixelRatio;
        this.samples = samples;
        for (Layout.Cell cell : layout.cells()) {
            List<Drawable> list = new ArrayList<>();
            FloorShadow shadow = cell.panel().shadow();
            if (shadow != null
                    && layout.figure().floor().isSeenFrom(cell.projection().camera())) {
                list.add(new ProjectedFloor(layout, cell, shadow, pixelRatio, samples));
            }
            if (whole) {
                project(cell.panel(), cell.projection(), list);
            }
            drawables.add(list);
        }
    }

    /** Draws the floors alone, as a backdrop for another renderer. */
    public static Rasteriser ofFloors(Layout layout, double pixelRatio) {
        return new Rasteriser(layout, pixelRatio, 1, false);
    }

    public int width() {
        return Math.max(1, (int) Math.round(layout.width() * pixelRatio));
    }

    public int height() {
        return Math.max(1, (int) Math.round(layout.height() * pixelRatio));
    }

    /** Overwrites the picture, row by row, with premultiplied colours. */
    public void draw(int[] picture, int background, int threads, Runnable cancellationCheck) {
        int rows = Math.max(1, Math.min(MOST_BAND_ROWS, MOST_BAND_SAMPLES / (width() * samples * samples)));
        IntStream.range(0, threads).parallel().forEach(thread -> {
            Band band = new Band(width() * samples, rows * samples);
            for (int top = thread * rows; top < height(); top += threads * rows) {
                cancellationCheck.run();
                band.start(top * samples, Math.min(height(), top + rows) * samples, background);
                for (int k = 0; k < drawables.size(); k++) {
                    if (band.clipTo(layout.cells().get(k).projection().stage(), pixelRatio * samples)) {
                        drawables.get(k).forEach(drawable -> drawable.draw(band));
                    }
                }
                band.resolve(samples, picture);
            }
        });
    }

    private void project(Panel panel, Projection projection, List<Drawable> list) {
        double zoom = pixelRatio * samples;
        panel.meshes().forEach(coloured -> list.add(new ProjectedMesh(coloured, projection, zoom)));
        if (panel.meshes().size() > 1) {
            // A surface laid over the film must not dim the film's lines, which are there to be compared with it.
            list.add(Band::blendFragments);
        }
        panel.strokes(projection)
                .forEach(stroke -> ProjectedLine.addStroke(list, stroke, projection, zoom, layout.unit() * zoom));
        panel.rods().forEach(rod -> ProjectedLine.addRod(list, rod, projection, zoom, layout.unit() * zoom));
    }
}
