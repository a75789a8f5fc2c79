/** Pictures as SVG and PDF: lettering and plots as vectors, over an image of the 3D part. */
@NullMarked
package dev.soapfilm.figure.vector;

import org.jspecify.annotations.NullMarked;
