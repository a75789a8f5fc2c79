/** What the window keeps between runs. */
@NullMarked
package dev.soapfilm.io.home;

import org.jspecify.annotations.NullMarked;
