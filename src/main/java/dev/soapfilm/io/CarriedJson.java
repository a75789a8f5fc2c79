package dev.soapfilm.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.soapfilm.geometry.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The scene or lesson that an exported web page carries, so that it can be opened again. */
public final class CarriedJson {
    private static final Pattern PAGE = Pattern.compile("(?is)\\A.{0,3}\\s*+<(?:!doctype html|html)");
    private static final int START_BYTES = 256;

    private CarriedJson() {}

    /** JSON that means the same, in ASCII and with no character that could end an element. */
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
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return PAGE.matcher(new String(in.readNBytes(START_BYTES), ISO_8859_1))
                    .find();
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        }
    }

    /**
     * Looks in the first {@code limit} bytes of a page, which may be larger since its pictures come later.
     *
     * @throws BadInputException if the page carries nothing of that kind
     */
    public static String read(Path page, String kind, int limit) {
        try (InputStream in = Files.newInputStream(page)) {
            Matcher element = Pattern.compile("<script [^<>]*?id=\"soapfilm-" + kind + "\"[^<>]*+>([^<]*+)")
                    .matcher(new String(in.readNBytes(limit), ISO_8859_1));
            if (!element.find()) {
                throw new IOException(
                        "this web page carries no " + kind + "; only one that was exported from a " + kind + " does");
            }
            return element.group(1);
        } catch (IOException e) {
            throw FileProblem.of("read", page, e);
        }
    }
}
