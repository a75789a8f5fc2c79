package dev.soapfilm.film.field;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.film.FilmPoint;

/** How far the computed film lies from the exact one. */
final class ErrorField implements Field {
    @Override
    public String name() {
        return "error";
    }

    @Override
    public double at(FilmPoint point) {
        return point.error();
    }

    @Override
    public ColourScale scale(FieldRanges ranges) {
        double largest = FieldRanges.largest(this, ranges.shown());
        return ColourScale.centred("distance", Palette.BLUE_RED, Math.max(largest, 1e-14 * ranges.size()), largest);
    }

    @Override
    public boolean needsExactSurface() {
        return true;
    }
}
