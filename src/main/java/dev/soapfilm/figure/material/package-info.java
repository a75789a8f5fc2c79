/** How surfaces take their colours: matte, as a heat map, or as soap. Both renderers draw from these alone. */
@NullMarked
package dev.soapfilm.figure.material;

import org.jspecify.annotations.NullMarked;
