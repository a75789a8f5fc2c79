package dev.soapfilm.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.FileProblem;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/** PNG pictures, which can carry their scene in a text chunk. */
public final class PngFile {

    private static final byte[] SIGNATURE = PngEncoder.SIGNATURE.getBytes(ISO_8859_1);

    private PngFile() {}

    /** {@code text} is a keyword, a zero and its value, or empty. */
    public static void write(Path file, BufferedImage image, String text, Runnable cancellationCheck) {
        AtomicFile.write(file, out -> PngEncoder.write(image, text, out, cancellationCheck));
    }

    public static boolean isPng(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        }
    }

    /** Walks the chunks itself: ImageIO would inflate every text chunk, however large. */
    public static String readText(Path file, String keyword, int limit) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            in.skipNBytes(SIGNATURE.length);
            String prefix = "tEXt" + keyword + "\0";
            while (true) {
                long length = Integer.toUnsignedLong(in.readInt());
                byte[] chunk = in.readNBytes(4 + (int) Math.min(length, limit));
                String text = new String(chunk, ISO_8859_1);
                if (text.startsWith("IEND")) {
                    throw new IOException(
                            "this picture carries no scene; only pictures as exported by this program do");
                }
                in.skipNBytes(length + 4 - chunk.length);
                int checksum = in.readInt();
                if (text.startsWith(prefix)) {
                    CRC32 crc = new CRC32();
                    crc.update(chunk);
                    if ((int) crc.getValue() != checksum) {
                        throw new IOException("the scene in this picture is damaged or too large");
                    }
                    return text.substring(prefix.length());
                }
            }
        } catch (EOFException e) {
            throw FileProblem.of("read", file, new IOException("the picture is cut short", e));
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        }
    }
}
