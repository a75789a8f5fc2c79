/** Films on triangles as surfaces to show, the meshes that solves start from, and the methods that use them. */
@NullMarked
package dev.soapfilm.solve.sheets;

import org.jspecify.annotations.NullMarked;
