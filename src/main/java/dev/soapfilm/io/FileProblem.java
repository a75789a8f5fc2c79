package dev.soapfilm.io;

import dev.soapfilm.geometry.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Access to files, with each failure turned into a sentence for the user. */
public final class FileProblem {
    private FileProblem() {}

    /** Makes something of a file's bytes. */
    @FunctionalInterface
    public interface StreamParser<T> {
        T parse(InputStream in) throws IOException;
    }

    /** Opens, parses and closes a file. A failure to read it becomes a BadInputException. */
    public static <T> T reading(Path file, StreamParser<T> parser) {
        try (InputStream in = Files.newInputStream(file)) {
            return parser.parse(in);
        } catch (IOException e) {
            throw of("read", file, e);
        }
    }

    /** A character for each of a file's first bytes. It is empty for a pipe, which can be read only once. */
    public static String firstBytes(Path file, int count) {
        return Files.isRegularFile(file)
                ? new String(reading(file, in -> in.readNBytes(count)), StandardCharsets.ISO_8859_1)
                : "";
    }

    /** {@code action} is a verb, such as "read" or "write". */
    public static BadInputException of(String action, Object file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException && SystemLocale.garbled(file.toString())) {
            reason = "its name " + SystemLocale.complaint();
        } else if (cause instanceof NoSuchFileException
                && file instanceof Path path
                && !path.isAbsolute()
                && SystemLocale.garbled(System.getProperty("user.dir"))) {
            reason = "the name of the current folder " + SystemLocale.complaint();
        } else if (cause instanceof NoSuchFileException) {
            reason = action.equals("read") ? "there is no such file" : "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else {
            String given = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
            reason = given == null
                    ? "the system gave no reason"
                    : given.strip().replaceFirst("\\.$", "").toLowerCase(Locale.ROOT);
        }
        return new BadInputException("Cannot " + action + " " + file + ": " + reason + ".", cause);
    }

    /** The file name's ending in lower case, without its dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }
}
