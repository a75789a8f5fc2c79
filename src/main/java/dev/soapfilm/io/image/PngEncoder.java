package dev.soapfilm.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.render.raster.Images;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes 8-bit PNG with one fixed filter. ImageIO tries every filter on every row, which for a 4K picture takes about as
 * long as drawing it.
 */
final class PngEncoder {
    static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

    private static final int FILTER_UP = 2;
    private static final int COMPRESSION_LEVEL = 4;

    private PngEncoder() {}

    /** {@code text} is a keyword, a zero and its value, or empty. */
    static void write(BufferedImage image, String text, OutputStream out, Runnable cancellationCheck)
            throws IOException {
        boolean alpha = image.getColorModel().hasAlpha();
        out.write(SIGNATURE.getBytes(ISO_8859_1));
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.getWidth())
                        .putInt(image.getHeight())
                        .put((byte) 8)
                        .put((byte) (alpha ? 6 : 2))
                        .array());
        if (!text.isEmpty()) {
            chunk(out, "tEXt", text.getBytes(ISO_8859_1));
        }
        chunk(out, "IDAT", compressedRows(image, alpha ? 4 : 3, cancellationCheck));
        chunk(out, "IEND", new byte[0]);
    }

    static byte[] bytes(BufferedImage image, Runnable cancellationCheck) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(image, "", out, cancellationCheck);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static byte[] compressedRows(BufferedImage image, int channels, Runnable cancellationCheck)
            throws IOException {
        int width = image.getWidth();
        int[] pixels = Images.pixels(image);
        int[] above = new int[width];
        byte[] row = new byte[1 + channels * width];
        row[0] = FILTER_UP;
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(COMPRESSION_LEVEL);
        try (OutputStream rows = new DeflaterOutputStream(compressed, deflater, 1 << 16)) {
            for (int y = 0; y < image.getHeight(); y++) {
                cancellationCheck.run();
                filter(pixels, y * width, above, row, channels);
                rows.write(row);
            }
        } finally {
            deflater.end();
        }
        return compressed.toByteArray();
    }

    private static void filter(int[] pixels, int start, int[] above, byte[] row, int channels) {
        for (int x = 0, at = 1; x < above.length; x++, at += channels) {
            int colour = channels == 4 ? Colours.straight(pixels[start + x]) : pixels[start + x];
            row[at] = (byte) ((colour >> 16) - (above[x] >> 16));
            row[at + 1] = (byte) ((colour >> 8) - (above[x] >> 8));
            row[at + 2] = (byte) (colour - above[x]);
            if (channels == 4) {
                row[at + 3] = (byte) ((colour >> 24) - (above[x] >> 24));
            }
            above[x] = colour;
        }
    }

    private static void chunk(OutputStream out, String type, byte[] data) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(type.getBytes(ISO_8859_1));
        checksum.update(data);
        DataOutputStream stream = new DataOutputStream(out);
        stream.writeInt(data.length);
        stream.writeBytes(type);
        stream.write(data);
        stream.writeInt((int) checksum.getValue());
    }
}
