package dev.soapfilm.figure;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.GapMeasure;
import dev.soapfilm.solver.Solution;
import java.util.Arrays;

/** A number at each point of a surface. */
public enum Field {
    GAP,
    MEAN_CURVATURE,
    GAUSSIAN_CURVATURE,
    ERROR;

    /** Ranges come from a grid of their own, so that a colour means the same at every mesh resolution. */
    static final int RANGE_RESOLUTION = 24;

    /** Curvature is unbounded at an obtuse corner, so its range leaves out the largest values. */
    private static final double CURVATURE_SHARE = 0.97;

    /** Picks a vertex's value from the patch's. All but K change sign where the patch is turned over. */
    public double at(Vertex vertex, double[] values) {
        return vertex.flipped() && this != GAUSSIAN_CURVATURE ? -values[vertex.sample()] : values[vertex.sample()];
    }

    public double[] values(Study study, Display display, Sheet sheet) {
        Solution exact = study.exact();
        return switch (this) {
            case GAP -> sheet.gap(display.gap());
            case MEAN_CURVATURE -> sheet.meanCurvature();
            case GAUSSIAN_CURVATURE -> sheet.gaussianCurvature();
            case ERROR -> sheet.distanceFrom(exact == null ? sheet : study.sheet(exact.surface(), sheet.resolution()));
        };
    }

    /** The scale for this field on one of the study's surfaces. */
    public ColourScale scale(Study study, Display display, Surface shown) {
        // The gap keeps the result's scale during a morph or a replay, so that it is seen to grow.
        Surface result = study.solution() != null ? study.solution().surface() : shown;
        Surface ranged =
                this == GAP ? result : this == MEAN_CURVATURE && display.sharedScale() ? study.bilinear() : shown;
        double[] sizes = sizes(study, display, ranged);
        boolean shared = this == GAUSSIAN_CURVATURE && display.sharedScale();
        double largest = largest(sizes(study, display, shown));
        double size = Math.max(shown.boundary().diameter(), 1 / Quadrilateral.MAX_COORDINATE);
        return switch (this) {
            case GAP ->
                ColourScale.centred(
                        display.gap() == GapMeasure.HEIGHT ? "height" : "distance",
                        Palette.BLUE_RED,
                        Math.max(largest(sizes), 1e-10 * size),
                        largest);
            case ERROR -> ColourScale.centred("distance", Palette.BLUE_RED, Math.max(largest, 1e-14 * size), largest);
            case MEAN_CURVATURE ->
                ColourScale.centred("H", Palette.PURPLE_ORANGE, Math.max(typical(sizes), 1e-10 / size), largest);
            case GAUSSIAN_CURVATURE -> {
                double reach = shared
                        ? Math.max(
                                typical(sizes(study, display, result)),
                                typical(sizes(study, display, study.bilinear())))
                        : typical(sizes);
                yield ColourScale.centred("K", Palette.NIGHT_TO_SAND, Math.max(reach, 1e-10 / (size * size)), largest)
                        .negativeHalf();
            }
        };
    }

    private double[] sizes(Study study, Display display, Surface surface) {
        return Arrays.stream(values(study, display, study.sheet(surface, RANGE_RESOLUTION)))
                .map(Math::abs)
                .toArray();
    }

    private static double largest(double[] sizes) {
        return Arrays.stream(sizes).max().orElse(0);
    }

    private static double typical(double[] sizes) {
        return Arrays.stream(sizes).sorted().toArray()[(int) (CURVATURE_SHARE * sizes.length)];
    }
}
