/** Where a scene is seen from, and the choice of a direction that shows its film well. */
@NullMarked
package dev.soapfilm.scene.camera;

import org.jspecify.annotations.NullMarked;
