/** Turns the coarse triangles of any film into digits: refines them, relaxes them, and extrapolates. */
@NullMarked
package dev.soapfilm.solve.mesh;

import org.jspecify.annotations.NullMarked;
