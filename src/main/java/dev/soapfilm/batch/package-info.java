/** Many boundaries from one table. */
@NullMarked
package dev.soapfilm.batch;

import org.jspecify.annotations.NullMarked;
