/** How surfaces take their colours: matte, as a heat map, as glass or as soap. Every renderer draws from these alone. */
@NullMarked
package dev.soapfilm.figure.material;

import org.jspecify.annotations.NullMarked;
