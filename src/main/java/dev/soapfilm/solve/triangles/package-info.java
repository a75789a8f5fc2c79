/** Films as meshes of triangles, found by Pinkall and Polthier's iteration or by Dziuk's flow. */
@NullMarked
package dev.soapfilm.solve.triangles;

import org.jspecify.annotations.NullMarked;
