/** The dialogs. None of them blocks the JavaFX thread. */
@NullMarked
package dev.soapfilm.app.dialog;

import org.jspecify.annotations.NullMarked;
