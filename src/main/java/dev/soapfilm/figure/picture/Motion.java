package dev.soapfilm.figure.picture;

import dev.soapfilm.analysis.Sweep;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import org.jspecify.annotations.Nullable;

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

    /** Refuses a sweep without its range, and a range with any other motion. */
    public void requireMatching(@Nullable Sweep sweep) {
        if ((this == SWEEP) == (sweep == null)) {
            throw new BadInputException(
                    sweep == null
                            ? "A sweep needs a parameter and its range, as in --sweep h=0.5:1.5."
                            : "A sweep is a motion of its own, and does not go with " + key() + ".");
        }
    }

    public String label() {
        return label;
    }
}
