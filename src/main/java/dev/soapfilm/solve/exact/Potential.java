package dev.soapfilm.solve.exact;

/**
 * The coefficient Q = Σ ν_k (℘(z - corner k) - e1) + constant of the spinors' equation y'' = Q y, seen from one corner.
 * The four ν are in the order of {@link Lattice}'s functions.
 *
 * @param atCorner Q without its pole, at the corner. A sharp corner divides this by its angle, so it is given apart.
 */
record Potential(double own, double alongLong, double opposite, double alongShort, double constant, double atCorner) {}
