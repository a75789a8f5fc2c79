package dev.soapfilm.analysis;

import dev.soapfilm.geometry.Keyed;

/** The numbers that the results panel shows and that a lesson's text can quote, each as its key in braces. */
public enum Quantity implements Keyed {
    BILINEAR_AREA,
    MINIMAL_AREA,
    SAVING,
    ERROR_ESTIMATE,
    TRUE_ERROR,
    LARGEST_GAP,
    STEPS,
    RESIDUAL,
    SHOWN_AREA,
    N,
    EXAGGERATION,
    COPIES,
    EXACT_AREA,

    /** Of the separate films on two loops. */
    DISCS_AREA,

    /** Between the centres of two loops. */
    DISTANCE,

    /** Measured between sheets, and between triple lines. */
    FILM_ANGLE,
    LINE_ANGLE,
    BEND,
    SHEETS,
    TRIPLE_LINES,

    /** Of the first bubble. */
    VOLUME,
    PRESSURE
}
