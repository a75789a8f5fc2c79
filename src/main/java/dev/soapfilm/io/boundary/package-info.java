/** Boundaries from the files of other programs. */
@NullMarked
package dev.soapfilm.io.boundary;

import org.jspecify.annotations.NullMarked;
