package dev.soapfilm.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.FileProblem;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** PNG pictures, which can carry their scene in a text chunk. */
public final class PngFile {
    private static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";
    private static final Set<String> TYPES = Set.of("tEXt", "zTXt", "iTXt");
    private static final String DAMAGED = "the scene in this picture is damaged or too large";

    private PngFile() {}

    /** {@code text} is a keyword, a zero and its value, or empty. */
    public static void write(Path file, BufferedImage image, String text, Runnable cancellationCheck) {
        AtomicFile.write(file, out -> PngEncoder.write(image, text, null, out, cancellationCheck));
    }

    public static boolean isPng(Path file) {
        return FileProblem.firstBytes(file, SIGNATURE.length()).equals(SIGNATURE);
    }

    /**
     * The text with this keyword, from any of the three kinds of text chunk, since editors move it from one to another.
     * Neither the chunk nor its text may have over {@code limit} bytes; ImageIO would inflate a text of any size.
     */
    public static String readText(Path file, String keyword, int limit) {
        return FileProblem.reading(file, in -> {
            try {
                in.skipNBytes(SIGNATURE.length());
                return find(new DataInputStream(new BufferedInputStream(in)), keyword, limit);
            } catch (EOFException e) {
                throw new IOException("the picture is cut short", e);
            }
        });
    }

    private static String find(DataInputStream in, String keyword, int limit) throws IOException {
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
