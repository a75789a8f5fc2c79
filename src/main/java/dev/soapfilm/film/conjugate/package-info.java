/** Bends a film through its associate family, to the conjugate surface. */
@NullMarked
package dev.soapfilm.film.conjugate;

import org.jspecify.annotations.NullMarked;
