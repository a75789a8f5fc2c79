/** The film in closed form: the Weierstrass solution for any skew quadrilateral, and Schwarz's surface. */
@NullMarked
package dev.soapfilm.solve.exact;

import org.jspecify.annotations.NullMarked;
