package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.LineReader;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.text.NumberText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Splits a text file into lines and words, and reads words as numbers. */
final class Tokenizer {
    private static final int LONGEST_LINE = 2_000_000;
    private static final int LONGEST_NUMBER = 400;

    private final LineReader lines;
    private final FileContent content;
    private long number;

    /** Reads a file from its tokens. */
    interface Grammar {
        void read(Tokenizer text, FileContent content) throws IOException;
    }

    Tokenizer(InputStream in, FileContent content) throws IOException {
        lines = new LineReader(TextInput.open(in, null), LONGEST_LINE);
        this.content = content;
    }

    /** Reads a text by its grammar. A refusal names the line at which it arose. */
    static void read(InputStream in, Grammar grammar, FileContent content) throws IOException {
        Tokenizer text = new Tokenizer(in, content);
        try {
            grammar.read(text, content);
        } catch (BadInputException e) {
            throw new BadInputException("Line " + text.number + ": " + e.getMessage(), e);
        }
    }

    /** The number of the last line that was read. */
    long lineNumber() {
        return number;
    }

    /** The next line without the space round it, or null at the end. */
    @Nullable
    String line() throws IOException {
        LineReader.Line line = lines.peek(0);
        if (line == null) {
            return null;
        }
        lines.skip(1);
        number = line.number();
        if (line.isTooLong()) {
            throw tooLong();
        }
        return NumberText.normalise(line.text().replace('\u001a', ' '));
    }

    private static BadInputException tooLong() {
        return new BadInputException("It is longer than the limit of " + LONGEST_LINE + " characters.");
    }

    /**
     * The words of the next line that has any, or none at the end. A backslash continues a line, except in a comment.
     */
    List<String> words() throws IOException {
        List<String> words = new ArrayList<>();
        long length = 0;
        for (String line = line(); line != null; line = line()) {
            int hash = line.indexOf('#');
            if (hash >= 0) {
                content.comment(line.substring(hash + 1));
            }
            boolean goesOn = hash < 0 && line.endsWith("\\");
            StringTokenizer parts =
                    new StringTokenizer(line.substring(0, hash >= 0 ? hash : line.length() - (goesOn ? 1 : 0)));
            while (parts.hasMoreTokens()) {
                words.add(parts.nextToken());
            }
            length += words.isEmpty() ? 0 : line.length();
            if (length > LONGEST_LINE) {
                throw tooLong();
            }
            // A name may end in a backslash too, and must not swallow the vertex after it.
            if (!words.isEmpty() && (!goesOn || words.get(0).matches("[og]|mtllib|usemtl|solid|comment|obj_info"))) {
                break;
            }
        }
        return words;
    }

    /** The words of the next line, in a file that must have one. */
    List<String> requiredWords() throws IOException {
        List<String> words = words();
        if (words.isEmpty()) {
            throw new EOFException();
        }
        return words;
    }

    void requireEnd() throws IOException {
        if (!words().isEmpty()) {
            throw new BadInputException("There is more than the header counts.");
        }
    }

    /** A number with the digits that it was written with. Some programs follow the locale, and write a comma. */
    static BigDecimal decimal(String word) {
        try {
            if (word.length() <= LONGEST_NUMBER) {
                BigDecimal value = new BigDecimal(word.replace(',', '.').replace('D', 'E'));
                if (Math.abs((long) value.scale()) <= LONGEST_NUMBER && value.precision() - value.scale() < 300) {
                    return value;
                }
            }
        } catch (NumberFormatException e) {
            throw new BadInputException(NumberText.quote(word) + " is not a finite number.", e);
        }
        throw new BadInputException(NumberText.quote(word) + " has too many digits, or too large an exponent.");
    }

    static int whole(String word) {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw new BadInputException(NumberText.quote(word) + " is no whole number, or is too large.", e);
        }
    }
}
