/** Finds, follows, pops and inflates the films on any wire, as coarse meshes. {@link Dipping} is the way in. */
@NullMarked
package dev.soapfilm.solve.dip;

import org.jspecify.annotations.NullMarked;
