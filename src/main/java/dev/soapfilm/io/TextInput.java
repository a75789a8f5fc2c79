package dev.soapfilm.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, a
 * legacy Cyrillic or East Asian encoding, or Windows-1252.
 */
public final class TextInput {
    public static final Charset WINDOWS = Charset.forName("windows-1252");

    private static final int SAMPLED_BYTES = 1 << 16;

    private TextInput() {}

    /** Decodes with the named encoding, or else with the one that the first bytes show. */
    public static Reader open(InputStream source, @Nullable Charset named) throws IOException {
        InputStream in = new BufferedInputStream(source, SAMPLED_BYTES);
        in.mark(SAMPLED_BYTES);
        byte[] sample = in.readNBytes(SAMPLED_BYTES);
        in.reset();
        Charset charset = named != null ? named : LegacyEncoding.of(sample);
        byte[] start = Arrays.copyOf(sample, 4);
        int first = ByteBuffer.wrap(start).getInt();
        if (charset != null) {
            return new InputStreamReader(in, charset);
        } else if (first == 0xfffe0000 || first == 0x0000feff) {
            return new InputStreamReader(in, Charset.forName("UTF-32"));
        } else if (first >>> 16 == 0xfffe || first >>> 16 == 0xfeff) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        } else if (start[2] != start[3] && (start[0] == 0) != (start[1] == 0)) {
            return new InputStreamReader(in, start[0] == 0 ? UTF_16BE : UTF_16LE);
        } else if (first >>> 8 == 0xefbbbf) {
            in.skipNBytes(3);
        }
        return new Utf8OrWindows(in);
    }

    /** The legacy encoding that a reader from {@link #open} has used so far, or nothing for Unicode. */
    public static String guessedEncoding(Reader reader) {
        if (reader instanceof InputStreamReader decoder) {
            String name = Charset.forName(decoder.getEncoding()).name();
            return name.startsWith("UTF") ? "" : name;
        }
        return reader instanceof Utf8OrWindows decoder && decoder.guessed ? "Windows-1252" : "";
    }

    public static String read(byte[] bytes) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = open(new ByteArrayInputStream(bytes), null)) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    /** Reads a file of at most {@code limit} bytes, which is a whole number of mebibytes. */
    public static String read(Path file, int limit) {
        return FileProblem.reading(file, in -> {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new IOException("it is larger than the limit of " + (limit >> 20) + " megabytes");
            }
            return read(bytes);
        });
    }

    /** Takes each byte that is not part of valid UTF-8 as Windows-1252, so that a stream needs no second pass. */
    private static final class Utf8OrWindows extends Reader {
        private final InputStream in;
        private final CharsetDecoder decoder = UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(8192).flip();
        private final CharBuffer chars = CharBuffer.allocate(8192).flip();

        private boolean guessed;

        Utf8OrWindows(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            boolean ended = false;
            while (!chars.hasRemaining() && !ended) {
                bytes.compact();
                byte[] more = in.readNBytes(bytes.remaining());
                ended = more.length == 0;
                bytes.put(more).flip();
                chars.clear();
                while (decoder.reset().decode(bytes, chars, ended).isError()) {
                    guessed = true;
                    chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
                }
                chars.flip();
            }
            int count = Math.min(length, chars.remaining());
            chars.get(target, offset, count);
            return count == 0 && length > 0 ? -1 : count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
