/** The film on any wire, as polynomials on several pieces of a flat domain; see docs/wires.md. */
@NullMarked
package dev.soapfilm.solve.collocation;

import org.jspecify.annotations.NullMarked;
