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

/** PNG pictures, which can carry their scene in a text chunk. */
public final class PngFile {

    private static final byte[] SIGNATURE = PngEncoder.SIGNATURE.getBytes(ISO_8859_1);

    private PngFile() {}

    /** {@code text} is a keyword, a zero and its value, or empty. */
    public static void write(Path file, BufferedImage image, String text, Runnable cancellationCheck) {
        AtomicFile.write(file, out -> PngEncoder.write(image, text, null, out, cancellationCheck));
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

    /** The text with this keyword, of at most {@code limit} bytes. */
    public static String readText(Path file, String keyword, int limit) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            in.skipNBytes(SIGNATURE.length);
            return PngText.find(in, keyword, limit);
        } catch (EOFException e) {
            throw FileProblem.of("read", file, new IOException("the picture is cut short", e));
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        }
    }
}
