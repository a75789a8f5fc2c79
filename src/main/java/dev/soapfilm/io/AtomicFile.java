package dev.soapfilm.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.geometry.BadInputException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Writes beside a file and then renames, so that a failure leaves the old file whole. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes the content, without closing the stream. */
    @FunctionalInterface
    public interface Payload {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /**
     * Writes the file, following a link to its target.
     *
     * @throws BadInputException with the reason, if that fails
     */
    public static void write(Path file, Payload content) {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            Path target = followed(file);
            if (isDescriptor(target)) {
                writeToDescriptor(target, content);
            } else if (!Files.exists(target)) {
                replace(target, content);
            } else if (!Files.isWritable(target)) {
                throw new IOException("it is read-only");
            } else if (!Files.isRegularFile(target)) {
                // A pipe or a device must be written to, not replaced.
                stream(Files.newOutputStream(target, StandardOpenOption.WRITE), content);
            } else {
                // Opening fails on Windows while a program such as Excel holds the file. Find that out before the work.
                FileChannel.open(target, StandardOpenOption.WRITE).close();
                if (Files.isWritable(target.resolveSibling(".")) && !hasHardLinks(target)) {
                    replace(target, content);
                } else {
                    overwrite(target, content);
                }
            }
        } catch (IOException e) {
            throw FileProblem.of("write", file, e);
        }
    }

    /** Follows links, even to a file that does not exist yet, but not past an open descriptor such as /dev/stdout. */
    private static Path followed(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < 40; links++) {
            path = path.resolveSibling(".").toRealPath().resolve(path.getFileName());
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new IOException("its links form a loop");
    }

    private static boolean isDescriptor(Path path) {
        return path.toString().matches("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");
    }

    /**
     * Standard output and error are written through their descriptors. Opening their names afresh would lose the
     * position that the shell shares, and what the file already holds.
     */
    private static void writeToDescriptor(Path path, Payload content) throws IOException {
        boolean own = path.startsWith("/dev")
                || path.startsWith("/proc/" + ProcessHandle.current().pid());
        if (own && (path.endsWith("1") || path.endsWith("2"))) {
            OutputStream out = new BufferedOutputStream(
                    new FileOutputStream(path.endsWith("1") ? FileDescriptor.out : FileDescriptor.err));
            content.writeTo(out);
            out.flush();
        } else {
            stream(Files.newOutputStream(path, StandardOpenOption.APPEND), content);
        }
    }

    private static void stream(OutputStream sink, Payload content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(sink)) {
            content.writeTo(out);
        }
    }

    private static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    private static boolean hasHardLinks(Path file) throws IOException {
        return isUnix(file) && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
    }

    /**
     * Finishes the content elsewhere and then copies it in, for a target that has hard links or lies in a read-only
     * folder.
     */
    private static void overwrite(Path target, Payload content) throws IOException {
        Path whole = Files.createTempFile("soapfilm-", ".tmp");
        whole.toFile().deleteOnExit();
        try {
            stream(Files.newOutputStream(whole), content);
            install(whole, target, false);
        } finally {
            Files.deleteIfExists(whole);
        }
    }

    /** Gives the new file the old one's owner and group, and returns false if this user may not. */
    private static boolean takesOwner(Path file, Path old) {
        try {
            for (String attribute : List.of("unix:gid", "unix:uid")) {
                if (!Files.getAttribute(old, attribute).equals(Files.getAttribute(file, attribute))) {
                    Files.setAttribute(file, attribute, Files.getAttribute(old, attribute));
                }
            }
            return true;
        } catch (IOException notAllowed) {
            return false;
        }
    }

    private static void syncFolder(Path file) {
        try (FileChannel folder = FileChannel.open(file.resolveSibling("."))) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows and some network drives cannot sync a folder; the file itself is written.
        }
    }

    private static void replace(Path target, Payload content) throws IOException {
        Path temporary = target.resolveSibling(
                ".soapfilm-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        // Covers an interrupt from the terminal, which skips the finally block.
        temporary.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            install(temporary, target, !Files.exists(target) || !isUnix(target) || takesOwner(temporary, target));
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** The content may have taken hours, so it is kept under another name if the target has been locked meanwhile. */
    private static void install(Path finished, Path target, boolean byRenaming) throws IOException {
        try {
            if (byRenaming) {
                Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
                syncFolder(target);
            } else {
                stream(Files.newOutputStream(target), out -> Files.copy(finished, out));
            }
        } catch (IOException e) {
            Path kept = Files.move(finished, freeName(finished.resolveSibling(target.getFileName())));
            throw new BadInputException(
                    FileProblem.of("write", target, e).getMessage() + " The result is in " + kept + " instead.", e);
        }
    }

    /** The first of a-2.csv, a-3.csv and so on that does not exist, for a.csv. */
    public static Path freeName(Path file) {
        String name = String.valueOf(file.getFileName());
        int end = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return Stream.iterate(2, number -> number + 1)
                .map(number -> file.resolveSibling(name.substring(0, end) + "-" + number + name.substring(end)))
                .filter(candidate -> !Files.exists(candidate, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }
}
