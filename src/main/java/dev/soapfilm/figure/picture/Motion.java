package dev.soapfilm.figure.picture;

import dev.soapfilm.geometry.Keyed;

/** What moves in an animation. */
public enum Motion implements Keyed {
    TURNTABLE("Turn once round"),
    MORPH("Morph into the film"),
    STEPS("Replay the solver's steps"),
    BEND("Bend into the conjugate"),
    SWEEP("Sweep a parameter");

    private final String label;

    Motion(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
