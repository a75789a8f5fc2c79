/** Boundary in, solution out: the three iterations, their progress and their cancellation. */
@NullMarked
package dev.soapfilm.solver;

import org.jspecify.annotations.NullMarked;
