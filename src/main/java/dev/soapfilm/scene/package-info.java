/** The one immutable value that the window, files, lessons and the command line all work on. */
@NullMarked
package dev.soapfilm.scene;

import org.jspecify.annotations.NullMarked;
