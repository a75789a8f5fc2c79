/** Solids for printing: a film with a thickness, and its wires as rods. */
@NullMarked
package dev.soapfilm.mesh.solid;

import org.jspecify.annotations.NullMarked;
