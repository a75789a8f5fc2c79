package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.drawing.Linework;
import dev.soapfilm.wire.drawing.WrittenPrecision;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Geomview's OFF, in text or binary. Normals, colours and texture coordinates are passed over. */
final class OffReader {
    /** Some collections have no space between the keyword and the first count. */
    private static final Pattern KEYWORD = Pattern.compile("(ST)?(C)?(N)?(4?n?)OFF(\\d*+)");

    private OffReader() {}

    static void read(Words text, Content content) throws IOException {
        List<String> counts = new ArrayList<>(next(text, content));
        Matcher keyword = KEYWORD.matcher(counts.get(0));
        if (keyword.matches()) {
            requireThreeDimensions(keyword);
            counts.set(0, keyword.group(5));
            counts.remove("");
        }
        counts = counts.isEmpty() ? next(text, content) : counts;
        if (counts.size() < 2 || counts.size() > 3) {
            throw new BadInputException("The counts of the vertices, faces and edges should stand here.");
        }
        int vertices = Content.count(Words.whole(counts.get(0)), "vertices", Faces.MAX_CORNERS);
        int faces = Content.count(Words.whole(counts.get(1)), "faces", Faces.MAX_TRIANGLES);
        for (int k = 0; k < vertices; k++) {
            content.vertex(Words.point(next(text, content), 0, content.precision));
        }
        for (int k = 0; k < faces; k++) {
            List<String> words = next(text, content);
            int corners = Words.whole(words.get(0));
            if (corners < 0 || corners >= words.size()) {
                throw new BadInputException(
                        "The face counts " + corners + " corners, but lists " + (words.size() - 1) + ".");
            }
            content.face(words.subList(1, corners + 1).stream()
                    .mapToInt(Words::whole)
                    .toArray());
        }
        if (!text.next(content::comment).isEmpty()) {
            throw new BadInputException("There is more than the header counts.");
        }
    }

    private static List<String> next(Words text, Content content) throws IOException {
        List<String> words = text.next(content::comment);
        if (words.isEmpty()) {
            throw new EOFException();
        }
        return words;
    }

    private static void requireThreeDimensions(Matcher keyword) {
        if (!keyword.group(4).isEmpty()) {
            throw new BadInputException("Only an OFF file with three coordinates to a vertex is read.");
        }
    }

    /** {@code header} is the file's first line with its end, such as "COFF BINARY". Numbers are big-endian. */
    static void readBinary(String header, DataInputStream in, Content content) throws IOException {
        Matcher keyword = KEYWORD.matcher(header);
        if (!keyword.lookingAt()) {
            throw new BadInputException("Its first word is not OFF.");
        }
        requireThreeDimensions(keyword);
        int more = (keyword.group(1) != null ? 2 : 0)
                + (keyword.group(2) != null ? 4 : 0)
                + (keyword.group(3) != null ? 3 : 0);
        in.skipNBytes(header.length());
        int vertices = Content.count(in.readInt(), "vertices", Faces.MAX_CORNERS);
        int faces = Content.count(in.readInt(), "faces", Faces.MAX_TRIANGLES);
        in.skipNBytes(Integer.BYTES);
        WrittenPrecision precision = content.precision;
        for (int k = 0; k < vertices; k++) {
            content.vertex(new Vec3(
                    precision.note(in.readFloat()), precision.note(in.readFloat()), precision.note(in.readFloat())));
            in.skipNBytes((long) Float.BYTES * more);
        }
        for (int k = 0; k < faces; k++) {
            int[] corners = new int[Content.count(in.readInt(), "corners of a face", Linework.MAX_SPANS)];
            for (int j = 0; j < corners.length; j++) {
                corners[j] = in.readInt();
            }
            content.face(corners);
            in.skipNBytes((long) Float.BYTES * Content.count(in.readInt(), "parts of a colour", 4));
        }
    }
}
