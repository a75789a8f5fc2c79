package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.wire.drawing.Linework;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The triangles of an STL file, in text or binary. */
final class StlReader {
    /** The sizes of a binary file's parts, in bytes. */
    private static final int TITLE = 80;

    private static final int HEADER = TITLE + Integer.BYTES;
    private static final int FACET = 50;
    private static final int NORMAL = 3 * Float.BYTES;

    private StlReader() {}

    /**
     * Whether the file's size fits the count of triangles in a binary header, which may start with "solid" as text
     * does.
     */
    static boolean fitsBinary(byte[] start, long size) {
        return start.length >= HEADER && size > HEADER && size == HEADER + FACET * count(start);
    }

    private static long count(byte[] header) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(TITLE));
    }

    static void readBinary(ByteBuffer in, FileContent content) {
        byte[] header = new byte[HEADER];
        in.order(ByteOrder.LITTLE_ENDIAN).get(header);
        content.comment(new String(header, 0, TITLE, StandardCharsets.ISO_8859_1));
        int count = FileContent.count(count(header), "triangles", FaceList.MAX_TRIANGLES);
        if (in.remaining() / FACET != count) {
            throw new BadInputException(
                    "The header counts " + count + " triangles, but the file holds " + in.remaining() / FACET + ".");
        }
        for (int k = 0; k < count; k++) {
            in.position(HEADER + k * FACET + NORMAL);
            content.face(List.of(content.readPoint(in), content.readPoint(in), content.readPoint(in)));
        }
    }

    /** Insists on the closing "endsolid", since a file that is cut short would have a hole that its author never made. */
    static void read(Tokenizer text, FileContent content) throws IOException {
        List<Vec3> corners = new ArrayList<>();
        boolean ended = false;
        for (List<String> words = text.words(); !words.isEmpty(); words = text.words()) {
            for (int k = 0; k < words.size(); k++) {
                String word = words.get(k).toLowerCase(Locale.ROOT);
                switch (word) {
                    case "solid", "endsolid", "end" -> {
                        ended = !word.equals("solid");
                        k = words.size();
                    }
                    case "vertex" -> {
                        corners.add(content.parsePoint(words, k + 1));
                        Linework.requireRoom(corners.size());
                        k += 3;
                    }
                    case "endloop", "endfacet" -> {
                        if (corners.size() == 1 || corners.size() == 2) {
                            throw new BadInputException("A facet needs three vertices.");
                        }
                        content.face(corners);
                        corners.clear();
                    }
                    case "normal", "color" -> k += 3;
                    case "facet", "outer", "loop" -> ended = false;
                    default ->
                        throw new BadInputException(NumberText.quote(words.get(k)) + " is no word of an STL file.");
                }
            }
        }
        if (!ended || !corners.isEmpty()) {
            throw new EOFException();
        }
    }
}
