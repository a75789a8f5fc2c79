/** Draws plots. */
@NullMarked
package dev.soapfilm.figure.plot;

import org.jspecify.annotations.NullMarked;
