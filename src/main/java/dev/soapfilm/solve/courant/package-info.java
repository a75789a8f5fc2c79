/** The film on one loop as the harmonic map of the disc with the least Dirichlet integral. */
@NullMarked
package dev.soapfilm.solve.courant;

import org.jspecify.annotations.NullMarked;
