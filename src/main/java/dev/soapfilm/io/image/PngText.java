package dev.soapfilm.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Finds a text in any of PNG's three kinds of text chunk, since editors move it from one to another. ImageIO is not used, as
 * it would inflate every text, however large.
 */
final class PngText {
    private static final Set<String> TYPES = Set.of("tEXt", "zTXt", "iTXt");
    private static final String DAMAGED = "the scene in this picture is damaged or too large";

    private PngText() {}

    /** The stream stands at the first chunk. Neither the chunk nor its text may have over {@code limit} bytes. */
    static String find(DataInputStream in, String keyword, int limit) throws IOException {
        byte[] wanted = (keyword + "\0").getBytes(ISO_8859_1);
        while (true) {
            long length = Integer.toUnsignedLong(in.readInt());
            String type = new String(in.readNBytes(4), ISO_8859_1);
            if (type.equals("IEND")) {
                throw new IOException("this picture carries no scene; only pictures as exported by this program do");
            }
            byte[] start = in.readNBytes((int) Math.min(length, wanted.length));
            if (!TYPES.contains(type) || !Arrays.equals(start, wanted)) {
                in.skipNBytes(length - start.length + Integer.BYTES);
                continue;
            } else if (length > limit) {
                throw new IOException(DAMAGED);
            }
            byte[] body = in.readNBytes((int) length - start.length);
            CRC32 checksum = new CRC32();
            checksum.update(type.getBytes(ISO_8859_1));
            checksum.update(start);
            checksum.update(body);
            if (in.readInt() != (int) checksum.getValue()) {
                throw new IOException(DAMAGED);
            }
            try {
                return decoded(type, new DataInputStream(new ByteArrayInputStream(body)), limit);
            } catch (EOFException | ZipException e) {
                throw new IOException(DAMAGED, e);
            }
        }
    }

    private static String decoded(String type, DataInputStream body, int limit) throws IOException {
        boolean international = type.equals("iTXt");
        boolean compressed = international ? body.readBoolean() : type.equals("zTXt");
        if (international || compressed) {
            // The method of compression, of which PNG has only one.
            body.skipNBytes(1);
        }
        if (international) {
            // The language and the translated keyword each end with a zero.
            for (int zeros = 0; zeros < 2; ) {
                zeros += body.readByte() == 0 ? 1 : 0;
            }
        }
        try (InputStream text = compressed ? new InflaterInputStream(body) : body) {
            byte[] bytes = text.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new IOException(DAMAGED);
            }
            return new String(bytes, international ? UTF_8 : ISO_8859_1);
        }
    }
}
