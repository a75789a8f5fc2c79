/** Colours, palettes and colour scales. */
@NullMarked
package dev.soapfilm.colour;

import org.jspecify.annotations.NullMarked;
