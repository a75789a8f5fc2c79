/** The parts of a wire, in the terms in which the user gives and edits them. */
@NullMarked
package dev.soapfilm.scene.part;

import org.jspecify.annotations.NullMarked;
