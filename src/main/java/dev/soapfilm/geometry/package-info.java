/** Points, the four-cornered boundary, and the surfaces that span it. */
@NullMarked
package dev.soapfilm.geometry;

import org.jspecify.annotations.NullMarked;
