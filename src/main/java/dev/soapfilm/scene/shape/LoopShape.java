package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.Wire;

/** One closed wire, in the terms in which the user gave it. */
public sealed interface LoopShape permits CornerLoop, FormulaLoop, PointLoop {
    Wire wire();

    LoopShape placed(Placement placement);

    /** A few words for a caption. */
    String describe();
}
