/** The window. This and its subpackages are the only ones that use JavaFX. */
@NullMarked
package dev.soapfilm.app;

import org.jspecify.annotations.NullMarked;
