package dev.soapfilm.io.image;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.figure.raster.Images;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * A picture's rows as one zlib stream (RFC 1950), each as its difference from the row above. Strips of rows are compressed
 * side by side; each ends on a whole byte, so that they can be joined.
 */
final class PngRows {
    private static final int FILTER_UP = 2;

    /** The highest level at which zlib skips over long runs, of which a picture's background is made. */
    private static final int COMPRESSION_LEVEL = 3;

    private static final int PIXELS_IN_STRIP = 1 << 19;
    private static final int STRETCH = 64;
    private static final byte[] ZLIB_HEADER = {0x78, 0x5e};
    private static final int ADLER_MODULUS = 65521;

    private final int[] pixels;
    private final int width, height, channels;
    private final Runnable cancellationCheck;

    /** The checksum and the length are those of the bytes before compression. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Strip(byte[] compressed, long checksum, long length) {}

    PngRows(BufferedImage image, int channels, Runnable cancellationCheck) {
        pixels = Images.pixels(image);
        width = image.getWidth();
        height = image.getHeight();
        this.channels = channels;
        this.cancellationCheck = cancellationCheck;
    }

    byte[] compressed() {
        int rows = Math.max(1, PIXELS_IN_STRIP / width);
        List<Strip> strips = IntStream.range(0, (height + rows - 1) / rows)
                .parallel()
                .mapToObj(k -> strip(k * rows, Math.min(height, (k + 1) * rows)))
                .toList();
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        stream.writeBytes(ZLIB_HEADER);
        long sum = 1, sumOfSums = 0;
        for (Strip strip : strips) {
            stream.writeBytes(strip.compressed());
            // A strip's own Adler-32 started its sum at 1, and not at that of the strips before it.
            long carried = sum + ADLER_MODULUS - 1;
            sumOfSums = (sumOfSums + (strip.checksum() >> 16) + strip.length() * carried) % ADLER_MODULUS;
            sum = (carried + (strip.checksum() & 0xffff)) % ADLER_MODULUS;
        }
        stream.writeBytes(
                ByteBuffer.allocate(4).putInt((int) (sumOfSums << 16 | sum)).array());
        return stream.toByteArray();
    }

    private Strip strip(int top, int bottom) {
        byte[] row = new byte[1 + channels * width], buffer = new byte[1 << 16];
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Adler32 checksum = new Adler32();
        Deflater deflater = new Deflater(COMPRESSION_LEVEL, true);
        try {
            for (int y = top; y < bottom; y++) {
                cancellationCheck.run();
                filter(y, row);
                checksum.update(row);
                deflater.setInput(row);
                if (y == height - 1) {
                    deflater.finish();
                }
                int flush = y == bottom - 1 ? Deflater.SYNC_FLUSH : Deflater.NO_FLUSH, count;
                do {
                    count = deflater.deflate(buffer, 0, buffer.length, flush);
                    compressed.write(buffer, 0, count);
                } while (y == height - 1 ? !deflater.finished() : count == buffer.length || !deflater.needsInput());
            }
        } finally {
            deflater.end();
        }
        return new Strip(compressed.toByteArray(), checksum.getValue(), (long) (bottom - top) * row.length);
    }

    /** Writes row y less the row above. Only stretches that differ are worked out, since most of a picture is background. */
    private void filter(int y, byte[] row) {
        Arrays.fill(row, (byte) 0);
        row[0] = FILTER_UP;
        for (int from = 0; from < width; from += STRETCH) {
            int start = y * width + from, end = y * width + Math.min(width, from + STRETCH);
            if (y == 0 || !Arrays.equals(pixels, start, end, pixels, start - width, end - width)) {
                subtractAbove(start, end, row, 1 + from * channels);
            }
        }
    }

    private void subtractAbove(int start, int end, byte[] row, int first) {
        for (int k = start, at = first; k < end; k++, at += channels) {
            int colour = pixels[k], above = k < width ? 0 : pixels[k - width];
            if (channels == 4) {
                colour = Colours.straight(colour);
                above = Colours.straight(above);
                row[at + 3] = (byte) ((colour >> 24) - (above >> 24));
            }
            row[at] = (byte) ((colour >> 16) - (above >> 16));
            row[at + 1] = (byte) ((colour >> 8) - (above >> 8));
            row[at + 2] = (byte) (colour - above);
        }
    }
}
