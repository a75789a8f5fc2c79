/** Grids, differentiation and Chebyshev series on the square [-1, 1]². */
@NullMarked
package dev.soapfilm.chebyshev;

import org.jspecify.annotations.NullMarked;
