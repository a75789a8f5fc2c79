package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.wire.drawing.Linework;
import java.io.DataInputStream;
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
    private static final int TITLE = 80;
    private static final int HEADER = TITLE + Integer.BYTES;
    private static final int FACET = 50;

    private StlReader() {}

    /** Whether the file is as long as a binary one with its count. Such a file may start with "solid" too. */
    static boolean fitsBinary(byte[] start, long size) {
        return start.length >= HEADER && size > HEADER && size == HEADER + FACET * count(start);
    }

    private static long count(byte[] header) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(TITLE));
    }

    static void readBinary(DataInputStream in, long size, Content content) throws IOException {
        byte[] header = new byte[HEADER];
        in.readFully(header);
        content.comment(new String(header, 0, TITLE, StandardCharsets.ISO_8859_1));
        int count = Content.count(count(header), "triangles", Faces.MAX_TRIANGLES);
        if ((size - HEADER) / FACET != count) {
            throw new BadInputException(
                    "The header counts " + count + " triangles, but the file holds " + (size - HEADER) / FACET + ".");
        }
        ByteBuffer facet = ByteBuffer.allocate(FACET).order(ByteOrder.LITTLE_ENDIAN);
        for (int k = 0; k < count; k++) {
            in.readFully(facet.array());
            facet.position(3 * Float.BYTES);
            content.face(List.of(point(facet, content), point(facet, content), point(facet, content)));
        }
    }

    private static Vec3 point(ByteBuffer facet, Content content) {
        return new Vec3(
                content.precision.note(facet.getFloat()),
                content.precision.note(facet.getFloat()),
                content.precision.note(facet.getFloat()));
    }

    /** A file that is cut short between two facets would have a hole that its author never made. */
    static void read(Words text, Content content) throws IOException {
        List<Vec3> corners = new ArrayList<>();
        boolean ended = false;
        for (List<String> words = text.next(content::comment); !words.isEmpty(); words = text.next(content::comment)) {
            for (int k = 0; k < words.size(); k++) {
                String word = words.get(k).toLowerCase(Locale.ROOT);
                switch (word) {
                    case "solid", "endsolid", "end" -> {
                        ended = !word.equals("solid");
                        k = words.size();
                    }
                    case "vertex" -> {
                        corners.add(Words.point(words, k + 1, content.precision));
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
