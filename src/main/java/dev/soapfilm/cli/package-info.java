/** The command line and the program's entry point. */
@NullMarked
package dev.soapfilm.cli;

import org.jspecify.annotations.NullMarked;
