package dev.soapfilm.solve.dip;

/**
 * How a film looks round a node, from the least constrained to the most. The first three are all that Plateau's laws
 * allow away from the wire: J. E. Taylor, "The structure of singularities in soap-bubble-like and soap-film-like
 * minimal surfaces", Annals of Mathematics 103, 1976.
 */
enum Kind {
    SHEET,
    TRIPLE_LINE,
    TETRAHEDRAL_POINT,

    /** Any other node that is off the wire. */
    IRREGULAR,

    /** On an edge of the wire, with the same sheets on both sides of it. */
    RIM,

    /** On an edge of the wire where a line ends or a sheet touches, so that it has to find its place. */
    SLIDING,

    CORNER
}
