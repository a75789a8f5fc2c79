/** The controls and read-outs round the viewport. */
@NullMarked
package dev.soapfilm.app.panel;

import org.jspecify.annotations.NullMarked;
