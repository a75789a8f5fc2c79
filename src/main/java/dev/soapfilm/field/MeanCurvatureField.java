package dev.soapfilm.field;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.film.FilmPoint;

/** H = (k1 + k2) / 2. */
final class MeanCurvatureField implements Field {

    @Override
    public String name() {
        return "mean_curvature";
    }

    @Override
    public double at(FilmPoint point) {
        return point.geometry().meanCurvature();
    }

    /** The shared scale is the comparison surface's, on which the film's H is seen to vanish. */
    @Override
    public ColourScale scale(FieldRanges ranges) {
        double reach =
                FieldRanges.typical(this, ranges.shared() ? ranges.comparison().get() : ranges.shown());
        return ColourScale.centred(
                "H",
                Palette.PURPLE_ORANGE,
                Math.max(reach, 1e-10 / ranges.size()),
                FieldRanges.largest(this, ranges.shown()));
    }
}
