/** Boundaries beyond four straight wires, and what any solver of them gives to the display. */
@NullMarked
package dev.soapfilm.solve;

import org.jspecify.annotations.NullMarked;
