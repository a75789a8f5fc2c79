package dev.soapfilm.quad.grid;

import dev.soapfilm.numerics.ChebyshevSeries;

/** A surface on one grid, on its way to the film. */
interface Iterate {
    /** Takes one step, or returns false if it can make no progress. */
    boolean advance();

    /** How far the surface is from solving its equations, free of units. */
    double residual();

    /** The current h - u v. */
    ChebyshevSeries series();
}
