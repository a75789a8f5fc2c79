package dev.soapfilm.wire.drawing;

/** How the points of a loop are joined. */
public enum Joining {
    /** Smoothly if there are many, and if that changes the area little. */
    AS_THEY_LOOK,
    SMOOTH,
    STRAIGHT
}
