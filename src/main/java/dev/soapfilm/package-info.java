/** The library's entry point, {@link dev.soapfilm.Soapfilm}. */
@NullMarked
package dev.soapfilm;

import org.jspecify.annotations.NullMarked;
