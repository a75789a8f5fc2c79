/** The numbers that can be shown on a film. Each field owns its name, legend, palette and range. */
@NullMarked
package dev.soapfilm.film.field;

import org.jspecify.annotations.NullMarked;
