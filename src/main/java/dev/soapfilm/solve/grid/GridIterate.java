package dev.soapfilm.solve.grid;

import dev.soapfilm.numerics.ChebyshevSeries;
import java.util.function.Supplier;

/** A surface on one grid, on its way to the film. */
interface GridIterate {
    /** Takes one step, or returns false if it can make no progress. */
    boolean advance();

    /** How far the surface is from solving its equations, free of units. */
    double residual();

    /** The current h - u v. It is transformed only on demand, since nobody looks at most iterates. */
    Supplier<ChebyshevSeries> series();
}
