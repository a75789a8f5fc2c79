/** Runs the solvers for a scene, and derives from their results what is shown: meshes, fields, probes and readings. */
@NullMarked
package dev.soapfilm.analysis;

import org.jspecify.annotations.NullMarked;
