/** CSV output. */
@NullMarked
package dev.soapfilm.io.csv;

import org.jspecify.annotations.NullMarked;
