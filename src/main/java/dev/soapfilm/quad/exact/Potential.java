package dev.soapfilm.quad.exact;

/**
 * The coefficient Q = Σ ν_k (℘(z - corner k) - e1) + constant of the spinors' equation y'' = Q y, seen from one corner.
 * The four ν are in the order of {@link Lattice}'s functions.
 */
record Potential(double own, double alongLong, double opposite, double alongShort, double constant) {}
