package dev.soapfilm.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.soapfilm.geometry.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The scene or lesson that an exported web page carries, so that it can be opened again. */
public final class CarriedJson {
    private static final Pattern PAGE = Pattern.compile("(?is)\\A.{0,3}\\s*+<(?:!doctype html|html)");
    private static final int START_BYTES = 256;

    private CarriedJson() {}

    /** Escapes every character of some JSON that is outside ASCII, or that could end an HTML element. */
    public static String escaped(String json) {
        StringBuilder ascii = new StringBuilder();
        json.chars()
                .forEach(c -> ascii.append(
                        c < 128 && c != '<'
                                ? Character.toString(c)
                                : "\\u" + HexFormat.of().toHexDigits((short) c)));
        return ascii.toString();
    }

    /** The element that carries JSON of a kind, such as "scene". */
    public static String element(String kind, String json) {
        return "<script type=\"application/json\" id=\"soapfilm-" + kind + "\">" + escaped(json) + "</script>\n";
    }

    public static boolean isPage(Path file) {
        return PAGE.matcher(FileProblem.firstBytes(file, START_BYTES)).find();
    }

    /**
     * Looks in the first {@code limit} bytes of a page, which may be larger since its pictures come later.
     *
     * @throws BadInputException if the page carries nothing of that kind
     */
    public static String read(Path page, String kind, int limit) {
        return FileProblem.reading(page, in -> {
            Matcher element = Pattern.compile("<script [^<>]*?id=\"soapfilm-" + kind + "\"[^<>]*+>([^<]*+)")
                    .matcher(new String(in.readNBytes(limit), ISO_8859_1));
            if (!element.find()) {
                throw new IOException(
                        "this web page carries no " + kind + "; only one that was exported from a " + kind + " does");
            }
            return element.group(1);
        });
    }
}
