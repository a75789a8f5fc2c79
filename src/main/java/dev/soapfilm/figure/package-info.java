/** What a picture holds, with no toolkit: meshes, lines, fields, colour scales, layout, legends and plots. */
@NullMarked
package dev.soapfilm.figure;

import org.jspecify.annotations.NullMarked;
