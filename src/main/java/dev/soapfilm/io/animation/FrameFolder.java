package dev.soapfilm.io.animation;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.image.PngEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Numbered PNGs. They are gathered in a hidden folder first, so that a cancelled run leaves no mixture of old and new. Ctrl-C
 * discards them from another thread while this one still draws, so each use of that folder takes the lock.
 */
final class FrameFolder {
    private final Path folder;
    private final Path gathering;
    private int gathered;
    private boolean discarded;

    private FrameFolder(Path folder) {
        this.folder = folder;
        gathering = folder.resolve(
                ".soapfilm-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    static void write(FrameSequence frames, Path folder) {
        if (Files.exists(folder.resolve(name(frames.count())))) {
            throw new BadInputException(
                    folder
                            + " holds frames of a longer animation, which would be mixed with these; empty it or name another folder.");
        } else if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException("Cannot write " + folder + ": it is a file, not a folder.");
        }
        FrameFolder run = new FrameFolder(folder);
        Thread onInterrupt = new Thread(run::discard, "discard frames");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            try {
                frames.each((index, image) -> run.add(PngEncoder.bytes(image, frames.cancellationCheck())));
                run.publish();
            } finally {
                run.discard();
                remove(onInterrupt);
            }
        } catch (UncheckedIOException e) {
            throw FileProblem.of("write", folder, requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw FileProblem.of("write", folder, e);
        }
    }

    private synchronized void add(byte[] png) throws IOException {
        if (!discarded) {
            Files.write(Files.createDirectories(gathering).resolve(name(gathered++)), png);
        }
    }

    private synchronized void publish() throws IOException {
        for (int index = 0; index < gathered && !discarded; index++) {
            Files.move(
                    gathering.resolve(name(index)), folder.resolve(name(index)), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private synchronized void discard() {
        discarded = true;
        try {
            for (int index = 0; index < gathered; index++) {
                Files.deleteIfExists(gathering.resolve(name(index)));
            }
            Files.deleteIfExists(gathering);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException endingAlready) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private static String name(int index) {
        return String.format(Locale.ROOT, "frame-%05d.png", index + 1);
    }
}
