package dev.soapfilm.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.soapfilm.scene.FilmScene;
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
import org.jspecify.annotations.Nullable;

/** PNG pictures, which can carry their scene in a text chunk. */
public final class PngFile {
    private static final String KEYWORD = "soapfilm-scene";
    private static final byte[] SIGNATURE = PngEncoder.SIGNATURE.getBytes(ISO_8859_1);

    private PngFile() {}

    public static void write(Path file, BufferedImage image, @Nullable FilmScene scene) {
        String text = scene == null ? "" : KEYWORD + "\0" + SceneWriter.write(scene);
        AtomicFile.write(file, out -> PngEncoder.write(image, text, out));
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
    static String sceneText(Path file) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            in.skipNBytes(SIGNATURE.length);
            String prefix = "tEXt" + KEYWORD + "\0";
            while (true) {
                long length = Integer.toUnsignedLong(in.readInt());
                byte[] chunk = in.readNBytes(4 + (int) Math.min(length, SceneFile.MAX_BYTES));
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
