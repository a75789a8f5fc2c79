/** The window's state, and the background work that keeps it up to date. Properties change on the JavaFX thread only. */
@NullMarked
package dev.soapfilm.app.model;

import org.jspecify.annotations.NullMarked;
