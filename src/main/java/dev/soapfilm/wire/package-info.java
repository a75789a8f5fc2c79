/** The wire: one network of corners and curves, of which loops and frames are cases. */
@NullMarked
package dev.soapfilm.wire;

import org.jspecify.annotations.NullMarked;
