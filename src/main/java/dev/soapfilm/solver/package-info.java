/** What a solver takes and returns. With {@code geometry}, this is the library's API. */
@NullMarked
package dev.soapfilm.solver;

import org.jspecify.annotations.NullMarked;
