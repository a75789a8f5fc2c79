package dev.soapfilm.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Writes 8-bit PNG with one fixed filter. ImageIO tries every filter on every row, which for a 4K picture takes about as
 * long as drawing it.
 */
public final class PngEncoder {
    static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

    /** The code of the unit in which a pHYs chunk counts pixels. */
    private static final byte METRE = 1;

    private PngEncoder() {}

    /** {@code text} is a keyword, a zero and its value, or empty. */
    static void write(
            BufferedImage image,
            String text,
            @Nullable Double pixelsPerInch,
            OutputStream out,
            Runnable cancellationCheck)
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
        if (pixelsPerInch != null) {
            int perMetre = (int) Math.round(pixelsPerInch / 0.0254);
            chunk(
                    out,
                    "pHYs",
                    ByteBuffer.allocate(9)
                            .putInt(perMetre)
                            .putInt(perMetre)
                            .put(METRE)
                            .array());
        }
        if (!text.isEmpty()) {
            chunk(out, "tEXt", text.getBytes(ISO_8859_1));
        }
        chunk(out, "IDAT", new PngRows(image, alpha ? 4 : 3, cancellationCheck).compressed());
        chunk(out, "IEND", new byte[0]);
    }

    public static byte[] bytes(BufferedImage image, Runnable cancellationCheck) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(image, "", null, out, cancellationCheck);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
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
