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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32, with or without a mark, or Windows-1252. */
public final class TextInput {
    private TextInput() {}

    /** Decodes with the named encoding, or else with a legacy one that the first bytes show clearly. */
    public static Reader open(InputStream source, @Nullable Charset named) throws IOException {
        InputStream in = new BufferedInputStream(source, 1 << 16);
        in.mark(1 << 16);
        byte[] start = in.readNBytes(1 << 16);
        in.reset();
        Charset charset = named != null ? named : LegacyEncoding.of(start);
        return charset == null ? open(in) : new InputStreamReader(in, charset);
    }

    public static Reader open(InputStream source) throws IOException {
        InputStream in = new BufferedInputStream(source, 1 << 16);
        in.mark(4);
        byte[] start = Arrays.copyOf(in.readNBytes(4), 4);
        in.reset();
        int first = ByteBuffer.wrap(start).getInt();
        if (first == 0xfffe0000 || first == 0x0000feff) {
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

    /** Whether a reader from {@link #open} has had to guess at Windows-1252 so far. */
    public static boolean hasGuessed(Reader reader) {
        return reader instanceof Utf8OrWindows decoder && decoder.guessed;
    }

    public static String read(byte[] bytes) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = open(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    /** Reads a file of at most {@code limit} bytes, which is a whole number of mebibytes. */
    public static String read(Path file, int limit) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new IOException("it is larger than the limit of " + (limit >> 20) + " megabyte");
            }
            return read(bytes);
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        }
    }

    /** Takes each byte that is not part of valid UTF-8 as Windows-1252, so that a stream needs no second pass. */
    private static final class Utf8OrWindows extends Reader {
        private static final Charset WINDOWS = Charset.forName("windows-1252");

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
