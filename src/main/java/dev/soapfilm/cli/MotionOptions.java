package dev.soapfilm.cli;

import dev.soapfilm.analysis.Sweep;
import dev.soapfilm.figure.picture.Motion;
import org.jspecify.annotations.Nullable;

/** The options that say what moves, which animations and web pages share. */
final class MotionOptions extends OptionSet {
    private final Option<String> motion;
    private final Option<String> sweep = text(
            "--sweep", "NAME=FROM:TO", "Follow the film as a parameter, or a bubble's volume V, goes through a range.");

    MotionOptions(String description) {
        motion = text("--motion", "MOTION", description);
    }

    Motion motion() {
        return motion.key(Motion.class, "motion", sweep.isGiven() ? Motion.SWEEP : Motion.TURNTABLE);
    }

    /** The sweep, if there is one. Its parameter needs no --set, and so it is made known to the scene's options. */
    @Nullable
    Sweep sweep(SceneOptions scene) {
        Sweep swept = sweep.value().map(Sweep::parse).orElse(null);
        motion().requireMatching(swept);
        if (swept != null) {
            scene.assume(swept.dial(), swept.from());
        }
        return swept;
    }
}
