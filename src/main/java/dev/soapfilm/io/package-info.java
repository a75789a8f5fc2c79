/** Everything that is read or written: scenes, pictures, meshes, corner lists, batches and lessons. */
@NullMarked
package dev.soapfilm.io;

import org.jspecify.annotations.NullMarked;
