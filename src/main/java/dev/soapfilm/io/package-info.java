/** Reading and writing any file safely, whatever it holds. */
@NullMarked
package dev.soapfilm.io;

import org.jspecify.annotations.NullMarked;
