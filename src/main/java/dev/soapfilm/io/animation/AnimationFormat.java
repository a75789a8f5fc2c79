package dev.soapfilm.io.animation;

import dev.soapfilm.figure.picture.Animation;
import dev.soapfilm.figure.picture.AnimationSettings;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.SystemLocale;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** The ways to store an animation. None holds more than a frame or two in memory. */
public enum AnimationFormat implements Keyed {
    GIF("GIF"),
    MP4("MP4 video"),
    FOLDER("Folder of numbered PNGs");

    /** Viewers slow a GIF down if its frames last less than two hundredths of a second. */
    private static final int MAX_GIF_FPS = 50;

    private final String label;

    AnimationFormat(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Takes the name as it was typed, since a path forgets the slash at its end. */
    public static AnimationFormat of(String name) {
        Path path = SystemLocale.path(name);
        if (name.endsWith("/") || name.endsWith(File.separator) || Files.isDirectory(path)) {
            return FOLDER;
        }
        return Stream.of(GIF, MP4)
                .filter(format -> format.key().equals(FileProblem.extension(path)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The name " + name + " must end in .gif or .mp4, or in / for a folder of PNGs."));
    }

    /** Refuses, before anything is solved, what could not be written. */
    public void check(PictureSettings picture, AnimationSettings settings) {
        if (this != FOLDER && picture.background() == Background.TRANSPARENT) {
            throw new BadInputException("A ." + key()
                    + " file has no soft transparency; write a folder of PNGs, or choose a white or dark background.");
        } else if (this == GIF && settings.fps() > MAX_GIF_FPS) {
            throw new BadInputException(
                    "A GIF plays at most " + MAX_GIF_FPS + " frames a second; ask for fewer, or write .mp4.");
        } else if (this == MP4) {
            H264Level.require(picture.width(), picture.height(), settings.fps());
        }
    }

    /** Draws and writes every frame, and gives {@code progress} the share that is done. */
    public void write(Path target, Animation animation, DoubleConsumer progress, Runnable cancellationCheck) {
        FrameSequence frames = new FrameSequence(animation, progress, cancellationCheck);
        switch (this) {
            case GIF -> AtomicFile.write(target, out -> GifFile.write(frames, out));
            case MP4 -> AtomicFile.write(target, out -> Mp4File.write(frames, out));
            case FOLDER -> FrameFolder.write(frames, target);
        }
    }
}
