/** Many boundaries from one table. */
@NullMarked
package dev.soapfilm.io.batch;

import org.jspecify.annotations.NullMarked;
