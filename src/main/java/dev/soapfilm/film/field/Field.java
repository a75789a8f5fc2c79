package dev.soapfilm.film.field;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.film.FilmPoint;

/** A number at each point of a film, with all that is needed to colour, label and export it. */
public interface Field {
    /** Its name in files. */
    String name();

    double at(FilmPoint point);

    /** Its legend, palette and range. */
    ColourScale scale(FieldRanges ranges);

    /** Whether it changes sign where the film is turned over. */
    default boolean isSided() {
        return true;
    }

    default boolean needsExactSurface() {
        return false;
    }
}
