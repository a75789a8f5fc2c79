/** Lessons and their files. */
@NullMarked
package dev.soapfilm.io.lesson;

import org.jspecify.annotations.NullMarked;
