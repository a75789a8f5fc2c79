/** Scene files. */
@NullMarked
package dev.soapfilm.io.scene;

import org.jspecify.annotations.NullMarked;
