/** The films that meet inside a whole tetrahedron, prism or cube of wire. */
@NullMarked
package dev.soapfilm.solve.frame;

import org.jspecify.annotations.NullMarked;
