package dev.soapfilm.io;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbered lines with look-ahead. A line over the limit is cut off as it is read, so that it cannot fill the memory. */
public final class LineReader {
    private final int longest;

    private final Reader reader;
    private final char[] buffer = new char[8192];
    private final List<Line> ahead = new ArrayList<>();
    private int position;
    private int limit;
    private long count;
    private boolean afterReturn;

    public record Line(long number, String text, boolean isTooLong) {}

    public LineReader(Reader reader, int longest) {
        this.longest = longest;
        this.reader = reader;
    }

    /** The line this many places ahead, or null past the end. */
    public @Nullable Line peek(int index) throws IOException {
        while (ahead.size() <= index) {
            Line line = read();
            if (line == null) {
                return null;
            }
            ahead.add(line);
        }
        return ahead.get(index);
    }

    /** Drops lines that have been peeked at. */
    public void skip(int lines) {
        ahead.subList(0, lines).clear();
    }

    private @Nullable Line read() throws IOException {
        StringBuilder text = new StringBuilder();
        while (position < limit || refill()) {
            char next = buffer[position++];
            boolean secondHalf = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (next != '\r' && next != '\n') {
                if (text.length() <= longest) {
                    text.append(next);
                }
            } else if (!secondHalf) {
                return new Line(++count, text.toString(), text.length() > longest);
            }
        }
        return text.isEmpty() ? null : new Line(++count, text.toString(), text.length() > longest);
    }

    private boolean refill() throws IOException {
        position = 0;
        limit = reader.read(buffer);
        return limit > 0;
    }
}
