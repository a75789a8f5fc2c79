/** Animation files. */
@NullMarked
package dev.soapfilm.io.animation;

import org.jspecify.annotations.NullMarked;
