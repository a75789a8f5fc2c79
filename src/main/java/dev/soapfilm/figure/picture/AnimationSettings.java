package dev.soapfilm.figure.picture;

import dev.soapfilm.analysis.Sweep;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.Digits;
import org.jspecify.annotations.Nullable;

/** What moves, for how long, and at how many frames a second. The sweep is that of the motion SWEEP. */
public record AnimationSettings(Motion motion, double seconds, int fps, @Nullable Sweep sweep) {
    public static final double USUAL_SECONDS = 6;
    public static final int USUAL_FPS = 25;

    private static final int MAX_SECONDS = 600;
    private static final int MAX_FPS = 60;

    public AnimationSettings(Motion motion, double seconds, int fps) {
        this(motion, seconds, fps, null);
    }

    public AnimationSettings {
        motion.requireMatching(sweep);
        if (fps < 1 || fps > MAX_FPS) {
            throw new BadInputException(
                    "The frames a second must be from 1 to " + MAX_FPS + ", but they are " + fps + ".");
        }
        if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
            throw new BadInputException("The seconds must be above 0 and at most " + MAX_SECONDS + ", but they are "
                    + Digits.brief(seconds, 6) + ".");
        }
        if (Math.round(seconds * fps) < 2) {
            throw new BadInputException(
                    "An animation needs two frames at least; give more seconds or more frames a second.");
        }
    }

    public int frames() {
        return (int) Math.round(seconds * fps);
    }
}
