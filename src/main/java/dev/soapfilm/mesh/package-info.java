/** Triangle meshes: of one patch, of a periodic surface grown from it, and of a printable solid. */
@NullMarked
package dev.soapfilm.mesh;

import org.jspecify.annotations.NullMarked;
