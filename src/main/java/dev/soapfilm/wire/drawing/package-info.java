/** Loose lines, curves and points, as files hold them, joined into wires. */
@NullMarked
package dev.soapfilm.wire.drawing;

import org.jspecify.annotations.NullMarked;
