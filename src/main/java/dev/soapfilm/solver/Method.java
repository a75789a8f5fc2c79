package dev.soapfilm.solver;

import dev.soapfilm.geometry.Keyed;

/** The ways to find the film. */
public enum Method implements Keyed {
    /** Chebyshev collocation with true Newton steps. */
    NEWTON,
    /** Furui and Masud's iteration: Chebyshev derivatives, steps by the nine-point matrix, a reduction factor. */
    PAPER,
    /** Central differences on a uniform grid: the baseline that the paper improves on. */
    FINITE_DIFFERENCE,
    /** The Weierstrass representation, which has no grid and ignores N. */
    EXACT
}
