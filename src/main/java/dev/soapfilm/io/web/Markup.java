package dev.soapfilm.io.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** Text and bytes on their way into HTML. */
final class Markup {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z-]+)}}");

    private Markup() {}

    /** Fills each {{slot}} of a template in one pass, so that nothing which is filled in is taken for a slot. */
    static String filled(String template, Map<String, String> slots) {
        return SLOT.matcher(template)
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    /** Stays text in an element and in a quoted attribute. */
    static String text(String text) {
        String shown = text.replaceAll("[\\p{Cc}&&[^\\n]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
        // Half a surrogate pair has no code in UTF-8.
        return new String(shown.getBytes(UTF_8), UTF_8);
    }

    static String image(String kind, byte[] png, String description) {
        return "<img class=\"" + kind + "\" alt=\"" + text(description) + "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png) + "\">\n";
    }

    /** Gzip in Base64, which a browser undoes by itself. */
    static String packed(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }
}
