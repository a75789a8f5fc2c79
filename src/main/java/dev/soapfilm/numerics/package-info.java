/** General numerics that know nothing of films: Chebyshev grids, quadrature, GMRES, power series and roots. */
@NullMarked
package dev.soapfilm.numerics;

import org.jspecify.annotations.NullMarked;
