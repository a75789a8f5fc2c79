/** The data of the plots. */
@NullMarked
package dev.soapfilm.analysis.plot;

import org.jspecify.annotations.NullMarked;
