/** Numbers and corners, from text and to text. */
@NullMarked
package dev.soapfilm.text;

import org.jspecify.annotations.NullMarked;
