package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.Lines;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.wire.drawing.WrittenPrecision;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lines of a text file as words, and words as numbers. */
final class Words {
    private static final int LONGEST_LINE = 2_000_000;
    private static final int LONGEST_NUMBER = 400;

    private final Lines lines;
    private long number;

    Words(InputStream in) throws IOException {
        lines = new Lines(TextInput.open(in, null), LONGEST_LINE);
    }

    /** The number of the last line that was read. */
    long lineNumber() {
        return number;
    }

    /** The next line without the space round it, or null at the end. */
    @Nullable
    String line() throws IOException {
        Lines.Line line = lines.peek(0);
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

    /** The words of the next line that has any, or none at the end. A backslash goes on, unless it is in a comment. */
    List<String> next(Consumer<String> comments) throws IOException {
        List<String> words = new ArrayList<>();
        long length = 0;
        for (String line = line(); line != null; line = line()) {
            int hash = line.indexOf('#');
            if (hash >= 0) {
                comments.accept(line.substring(hash + 1));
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

    /** The same problem, with the line at which it arose. */
    BadInputException at(BadInputException problem) {
        return new BadInputException("Line " + number + ": " + problem.getMessage(), problem);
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

    /** The point whose x is the word at {@code first}. */
    static Vec3 point(List<String> words, int first, WrittenPrecision precision) {
        if (words.size() < first + 3) {
            throw new BadInputException("A point lacks a coordinate.");
        }
        return new Vec3(
                precision.note(decimal(words.get(first))),
                precision.note(decimal(words.get(first + 1))),
                precision.note(decimal(words.get(first + 2))));
    }
}
