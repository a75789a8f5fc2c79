/** The seam between solving and showing: a film as a triangle mesh with its wires, whatever solved it. */
@NullMarked
package dev.soapfilm.film;

import org.jspecify.annotations.NullMarked;
