package dev.soapfilm.film.field;

import dev.soapfilm.geometry.Keyed;

/** How the difference between the two surfaces is measured. */
public enum GapMeasure implements Keyed {
    /** To the nearest point of the bilinear patch, positive on the side of its normal. */
    DISTANCE,
    /** Along the direction in which the boundary projects onto a parallelogram, as in the paper. */
    HEIGHT;

    public Field field() {
        return this == DISTANCE ? Fields.DISTANCE : Fields.HEIGHT;
    }
}
