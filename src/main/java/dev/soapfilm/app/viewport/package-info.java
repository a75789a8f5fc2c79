/** The 3D view: its two renderers, and what the pointer and the keyboard do in it. */
@NullMarked
package dev.soapfilm.app.viewport;

import org.jspecify.annotations.NullMarked;
