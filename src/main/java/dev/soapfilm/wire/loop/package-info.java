/** Each kind of wire as a closed curve that can be evaluated anywhere. */
@NullMarked
package dev.soapfilm.wire.loop;

import org.jspecify.annotations.NullMarked;
