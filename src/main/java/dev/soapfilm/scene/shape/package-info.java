/** Boundaries other than the plain quadrilateral, as users set and edit them. */
@NullMarked
package dev.soapfilm.scene.shape;

import org.jspecify.annotations.NullMarked;
