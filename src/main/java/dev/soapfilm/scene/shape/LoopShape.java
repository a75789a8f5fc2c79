package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.wire.Wireframes;

/** One closed wire, in the terms in which the user gave it. */
public sealed interface LoopShape permits CornerLoop, FormulaLoop, PointLoop {
    Wire wire();

    LoopShape placed(Placement placement);

    /** A few words for a caption. */
    String describe();

    /** The middle of the box that holds it. */
    default Vec3 centre() {
        return Wireframes.centre(wire());
    }
}
