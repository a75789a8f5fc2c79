/** A figure to pixels, with no display and no GPU. */
@NullMarked
package dev.soapfilm.figure.raster;

import org.jspecify.annotations.NullMarked;
