/** Composes the pictures that are exported, ready for any renderer. */
@NullMarked
package dev.soapfilm.figure.picture;

import org.jspecify.annotations.NullMarked;
