package dev.soapfilm.film.field;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import java.util.function.Supplier;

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

    /**
     * The shared scale is the comparison surface's, on which the film's H is seen to vanish. If that surface has no H either,
     * its scale would magnify the film's errors, so the curvature of a ball as large as the film takes its place. Without
     * a comparison surface that is the least reach, which a bubble may widen.
     */
    @Override
    public ColourScale scale(FieldRanges ranges) {
        Supplier<FilmMesh> comparison = ranges.shared() ? ranges.comparison() : null;
        double reach = FieldRanges.typical(this, comparison == null ? ranges.shown() : comparison.get());
        if (ranges.shared() && comparison == null) {
            reach = Math.max(reach, 2 / ranges.size());
        } else if (ranges.shared() && reach * ranges.size() < 100 * ranges.noise()) {
            reach = 2 / ranges.size();
        }
        return ColourScale.centred(
                "H",
                Palette.PURPLE_ORANGE,
                Math.max(reach, 1e-10 / ranges.size()),
                FieldRanges.largest(this, ranges.shown()));
    }
}
