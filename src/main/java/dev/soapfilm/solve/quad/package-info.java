/** What the quadrilateral's solvers share, and its surfaces as meshes. The parameters u and v live here and below. */
@NullMarked
package dev.soapfilm.solve.quad;

import org.jspecify.annotations.NullMarked;
