/** Films as meshes of triangles, found by Pinkall and Polthier's iteration or by Dziuk's flow. */
@NullMarked
package dev.soapfilm.wire.triangles;

import org.jspecify.annotations.NullMarked;
