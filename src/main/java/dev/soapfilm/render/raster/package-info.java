/** A figure to pixels, with no display and no GPU. */
@NullMarked
package dev.soapfilm.render.raster;

import org.jspecify.annotations.NullMarked;
