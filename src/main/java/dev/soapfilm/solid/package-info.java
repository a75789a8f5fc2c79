/** Solids for printing: a film with a thickness, and its wires as rods. */
@NullMarked
package dev.soapfilm.solid;

import org.jspecify.annotations.NullMarked;
