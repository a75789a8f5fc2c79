/** The quadrilateral's three iterations on a grid, and their error estimate. */
@NullMarked
package dev.soapfilm.solve.grid;

import org.jspecify.annotations.NullMarked;
