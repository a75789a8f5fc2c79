/** Mesh files. */
@NullMarked
package dev.soapfilm.io.mesh;

import org.jspecify.annotations.NullMarked;
