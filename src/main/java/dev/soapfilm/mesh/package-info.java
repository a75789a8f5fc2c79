/** Triangle meshes with adjacency, and what is computed on any of them. */
@NullMarked
package dev.soapfilm.mesh;

import org.jspecify.annotations.NullMarked;
