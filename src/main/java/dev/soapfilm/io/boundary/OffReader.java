package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.wire.drawing.Linework;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Geomview's OFF, in text or binary. Normals, colours and texture coordinates are passed over. */
final class OffReader {
    /** Some collections have no space between the keyword and the first count. */
    private static final Pattern KEYWORD = Pattern.compile("(ST)?(C)?(N)?(4?n?)OFF(\\d*+)");

    private OffReader() {}

    static void read(Tokenizer text, FileContent content) throws IOException {
        List<String> counts = new ArrayList<>(text.requiredWords());
        Matcher keyword = KEYWORD.matcher(counts.get(0));
        if (keyword.matches()) {
            requireThreeDimensions(keyword);
            counts.set(0, keyword.group(5));
            counts.remove("");
        }
        counts = counts.isEmpty() ? text.requiredWords() : counts;
        if (counts.size() < 2 || counts.size() > 3) {
            throw new BadInputException("The counts of the vertices, faces and edges should stand here.");
        }
        int vertices = FileContent.count(Tokenizer.whole(counts.get(0)), "vertices", FaceList.MAX_CORNERS);
        int faces = FileContent.count(Tokenizer.whole(counts.get(1)), "faces", FaceList.MAX_TRIANGLES);
        for (int k = 0; k < vertices; k++) {
            content.vertex(content.parsePoint(text.requiredWords(), 0));
        }
        for (int k = 0; k < faces; k++) {
            List<String> words = text.requiredWords();
            int corners = Tokenizer.whole(words.get(0));
            if (corners < 0 || corners >= words.size()) {
                throw new BadInputException(
                        "The face counts " + corners + " corners, but lists " + (words.size() - 1) + ".");
            }
            content.face(words.subList(1, corners + 1).stream()
                    .mapToInt(Tokenizer::whole)
                    .toArray());
        }
        text.requireEnd();
    }

    private static void requireThreeDimensions(Matcher keyword) {
        if (!keyword.group(4).isEmpty()) {
            throw new BadInputException("Only an OFF file with three coordinates to a vertex is read.");
        }
    }

    /** {@code header} is the file's first line with its end, such as "COFF BINARY". Numbers are big-endian. */
    static void readBinary(String header, ByteBuffer in, FileContent content) {
        Matcher keyword = KEYWORD.matcher(header);
        if (!keyword.lookingAt()) {
            throw new BadInputException("Its first word is not OFF.");
        }
        requireThreeDimensions(keyword);
        int texture = keyword.group(1) != null ? 2 : 0;
        int colour = keyword.group(2) != null ? 4 : 0;
        int normal = keyword.group(3) != null ? 3 : 0;
        in.position(header.length());
        int vertices = FileContent.count(in.getInt(), "vertices", FaceList.MAX_CORNERS);
        int faces = FileContent.count(in.getInt(), "faces", FaceList.MAX_TRIANGLES);
        // The count of edges means nothing.
        in.getInt();
        byte[] extras = new byte[Float.BYTES * (texture + colour + normal)];
        for (int k = 0; k < vertices; k++) {
            content.vertex(content.readPoint(in));
            in.get(extras);
        }
        for (int k = 0; k < faces; k++) {
            int[] corners = new int[FileContent.count(in.getInt(), "corners of a face", Linework.MAX_SPANS)];
            Arrays.setAll(corners, j -> in.getInt());
            content.face(corners);
            in.get(new byte[Float.BYTES * FileContent.count(in.getInt(), "parts of a colour", 4)]);
        }
    }
}
