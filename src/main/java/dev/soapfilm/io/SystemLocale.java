package dev.soapfilm.io;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.NumberText;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Java spells the names of files in the locale's encoding, which under LC_ALL=C has only ASCII. */
public final class SystemLocale {
    private SystemLocale() {}

    /** Whether Java lost characters of this argument or name when it decoded it. */
    public static boolean garbled(String text) {
        return text.indexOf('\ufffd') >= 0;
    }

    /** JavaFX unpacks its libraries under the home folder, and cannot start if Java cannot spell that. */
    public static void replaceGarbledHome() {
        if (garbled(System.getProperty("user.home"))) {
            String name = "soapfilm-" + System.getProperty("user.name").replaceAll("\\W", "_");
            System.setProperty("user.home", System.getProperty("java.io.tmpdir") + "/" + name);
        }
    }

    /** The path for a name that the user typed. Throws BadInputException if no file can have that name. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            // Only Windows forbids a ? in names, and there Java puts one for each letter that it could not decode.
            String cause = name.contains("?")
                    ? " Java gets a ? for each letter outside the system's code page, " + encoding() + "."
                    : "";
            throw new BadInputException(NumberText.quote(name) + " cannot be a file's name." + cause, e);
        }
    }

    public static boolean isUnicode() {
        return encoding().equals("UTF-8");
    }

    /** What is wrong with a garbled name, as the predicate of a sentence about that name. */
    public static String complaint() {
        return "has characters outside the locale's encoding, " + encoding()
                + (isUnicode() ? "" : "; set a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }

    private static String encoding() {
        return System.getProperty("sun.jnu.encoding", "UTF-8").replace("ANSI_X3.4-1968", "ASCII");
    }
}
