/** Copies of a film by half turns about its wires, and the surface that they make together. */
@NullMarked
package dev.soapfilm.solve.periodic;

import org.jspecify.annotations.NullMarked;
