package dev.soapfilm.film.field;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.film.FilmPoint;
import java.util.function.ToDoubleFunction;

/** One measure of the gap between a film and its comparison surface. */
record GapField(String name, String legend, ToDoubleFunction<FilmPoint> measure) implements Field {
    @Override
    public double at(FilmPoint point) {
        return measure.applyAsDouble(point);
    }

    /** Keeps the result's range during a morph or a replay, so that the gap is seen to grow. */
    @Override
    public ColourScale scale(FieldRanges ranges) {
        double reach = Math.max(FieldRanges.largest(this, ranges.result().get()), ranges.noise() * ranges.size());
        return ColourScale.centred(legend, Palette.BLUE_RED, reach, FieldRanges.largest(this, ranges.shown()));
    }
}
