package dev.soapfilm.solve.exact;

import dev.soapfilm.numerics.Complex;

/**
 * The products of a corner's solutions G and H at a complex point z.
 *
 * @param gg the integral of G² from the corner; {@code hh} and {@code gh} likewise
 * @param ggRate z G², the derivative of {@code gg} with respect to log z, which stays finite at the corner
 */
record SpinorPoint(Complex gg, Complex hh, Complex gh, Complex ggRate, Complex hhRate, Complex ghRate) {}
