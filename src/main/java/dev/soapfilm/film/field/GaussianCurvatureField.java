package dev.soapfilm.film.field;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import java.util.function.Supplier;

/** K = k1 k2, which is nowhere positive on a film. */
final class GaussianCurvatureField implements Field {
    @Override
    public String name() {
        return "gaussian_curvature";
    }

    @Override
    public double at(FilmPoint point) {
        return point.geometry().gaussianCurvature();
    }

    @Override
    public ColourScale scale(FieldRanges ranges) {
        Supplier<FilmMesh> comparison = ranges.comparison();
        double reach = ranges.shared() && comparison != null
                ? Math.max(
                        FieldRanges.typical(this, ranges.result().get()), FieldRanges.typical(this, comparison.get()))
                : FieldRanges.typical(this, ranges.shown());
        double least = 1e-10 / (ranges.size() * ranges.size());
        return ColourScale.centred(
                        "K", Palette.NIGHT_TO_SAND, Math.max(reach, least), FieldRanges.largest(this, ranges.shown()))
                .negativeHalf();
    }

    @Override
    public boolean isSided() {
        return false;
    }
}
