package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Wireframe;
import java.util.List;

/** A boundary other than the plain quadrilateral. Shapes are immutable values. */
public sealed interface Shape permits Loops, FrameShape, CrystalShape {
    Wireframe wireframe();

    /** The corners first. */
    List<Handle> handles();

    Shape withHandleAt(Handle handle, Vec3 position);

    /** A few words for a caption. */
    String describe();
}
