/** What a picture of a film holds and where, with no toolkit and no solver. */
@NullMarked
package dev.soapfilm.figure;

import org.jspecify.annotations.NullMarked;
