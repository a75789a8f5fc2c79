package dev.soapfilm.io.animation;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.image.PngFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;

/** Numbered PNGs. They are gathered in a hidden folder first, so that a cancelled run leaves no mixture of old and new. */
final class FrameFolder {
    private FrameFolder() {}

    static void write(Frames frames, Path folder) {
        if (Files.exists(folder.resolve(name(frames.count())))) {
            throw new BadInputException(
                    folder
                            + " holds frames of a longer animation, which would be mixed with these; empty it or name another folder.");
        } else if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException("Cannot write " + folder + ": it is a file, not a folder.");
        }
        try {
            Path gathering = Files.createTempDirectory(Files.createDirectories(folder), ".soapfilm-");
            try {
                frames.each((index, image) ->
                        PngFile.write(gathering.resolve(name(index)), image, "", frames.cancellationCheck()));
                for (int index = 0; index < frames.count(); index++) {
                    Files.move(
                            gathering.resolve(name(index)),
                            folder.resolve(name(index)),
                            StandardCopyOption.REPLACE_EXISTING);
                }
            } finally {
                for (int index = 0; index < frames.count(); index++) {
                    Files.deleteIfExists(gathering.resolve(name(index)));
                }
                Files.delete(gathering);
            }
        } catch (IOException e) {
            throw FileProblem.of("write", folder, e);
        }
    }

    private static String name(int index) {
        return String.format(Locale.ROOT, "frame-%05d.png", index + 1);
    }
}
