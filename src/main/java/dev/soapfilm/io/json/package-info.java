/** JSON, read with errors that name the key, and written indented. */
@NullMarked
package dev.soapfilm.io.json;

import org.jspecify.annotations.NullMarked;
