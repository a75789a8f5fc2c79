/** Picture files. */
@NullMarked
package dev.soapfilm.io.image;

import org.jspecify.annotations.NullMarked;
