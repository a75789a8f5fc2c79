/** Points, the four-cornered boundary, and the surfaces that span it. With {@code solver}, this is the library's API. */
@NullMarked
package dev.soapfilm.geometry;

import org.jspecify.annotations.NullMarked;
