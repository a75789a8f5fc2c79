/** Lessons and their files. */
@NullMarked
package dev.soapfilm.lesson;

import org.jspecify.annotations.NullMarked;
