package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.text.ListWords.Role;
import dev.soapfilm.text.ListWords.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a list into rows of numbers, at brackets, line ends and names. It refuses whatever it does not know. */
final class ListScanner {
    private static final int MOST_NUMBERS = 3 * (Wire.MAX_SAMPLES + 1);
    private static final Pattern UNIT_OF_GROUP =
            Pattern.compile(" *+(?=[a-z])(" + LengthUnit.SPELLING + ")(?! *+[:=(])");
    private static final Pattern TRANSPOSE = Pattern.compile("\\.?'|\\.T\\b");
    private static final Pattern DATE = Pattern.compile("\\d{4}([-/])\\d\\d?\\1\\d\\d?|\\d\\d?([-/])\\d\\d?\\2\\d{4}");
    private static final Pattern SET_OFF = Pattern.compile(" *+(?:[,;|\\t\\n)\\]}>]|$)");

    final TextCursor cursor;
    final List<List<Coordinate>> rows = new ArrayList<>();
    boolean transposed;

    private final boolean decimalComma;
    private final boolean inFile;
    private final List<Integer> rowNames = new ArrayList<>();
    private List<Coordinate> row = new ArrayList<>();
    private Separator separator = Separator.NONE;
    private Word label = Word.NONE;
    private boolean lineStart = true;
    private int depth;
    private int labelDepth;
    private boolean awaitsNumber;
    private int rowsWithUnit;
    private int numbers;

    /** What separates a number from the one before. Where several stand together, the one listed last here counts. */
    enum Separator {
        NONE,
        SPACE,
        COMMA,
        COMMA_AND_SPACE,
        TAB,
        LINE,
        SEMICOLON
    }

    /** A number in the list, with its text and place. {@code word} is the last axis or name before it. */
    record Coordinate(Length length, String text, int at, Separator separator, Word word) {
        String label() {
            return word.text();
        }

        boolean isAxis() {
            return word.role() == Role.AXIS;
        }
    }

    ListScanner(String text, boolean decimalComma, boolean inFile) {
        cursor = new TextCursor(text);
        this.decimalComma = decimalComma;
        this.inFile = inFile;
        while (!cursor.atEnd()) {
            if (!takeSeparator() && !takeBracket()) {
                if (!takeWord()) {
                    takeNumber();
                }
                lineStart = false;
            }
        }
        if (awaitsNumber
                && !(rows.isEmpty() && row.isEmpty())
                && label.text().matches("(?i)[xyz]\\d*+|[a-z]\\d*+\\W*+|.*=")) {
            throw missingNumber();
        }
        endRow();
        // A word is a row's name only if most rows have one; a lone word is more likely a slip.
        if (!rowNames.isEmpty() && 2 * rowNames.size() < rows.size() + (rows.size() == 1 ? 2 : 0)) {
            cursor.at = rowNames.get(0);
            throw cursor.unexpected();
        }
    }

    private boolean takeSeparator() {
        char c = cursor.peek();
        Separator next =
                switch (c) {
                    case ' ' -> separator == Separator.COMMA ? Separator.COMMA_AND_SPACE : Separator.SPACE;
                    case ',' -> Separator.COMMA;
                    case '\t', '|', '&' -> Separator.TAB;
                    case ';' -> Separator.SEMICOLON;
                    case '\n' -> Separator.LINE;
                    default -> null;
                };
        if (cursor.text.startsWith("\\\\", cursor.at)) {
            cursor.at += 2;
            endRow();
            return true;
        } else if (next == null) {
            return false;
        } else if (c == '\n') {
            lineStart = true;
            if (depth == 0 || (separator != Separator.COMMA && separator != Separator.COMMA_AND_SPACE)) {
                endRow();
            }
        }
        separator = next.compareTo(separator) > 0 ? next : separator;
        cursor.at++;
        return true;
    }

    private boolean takeBracket() {
        char c = cursor.peek();
        if ("([{<".indexOf(c) >= 0 && !(c == '(' && opensExpression())) {
            if (++depth > Expression.DEEPEST) {
                throw cursor.problem(
                        "The bracket", cursor.at, "is nested deeper than the limit of " + Expression.DEEPEST);
            }
            cursor.at++;
            lineStart = false;
            endRow();
            return true;
        } else if (")]}>".indexOf(c) < 0) {
            return false;
        }
        depth = Math.max(0, depth - 1);
        cursor.at++;
        endRow();
        transposed |= cursor.take(TRANSPOSE) != null;
        Matcher unit = cursor.take(UNIT_OF_GROUP);
        for (; unit != null && rowsWithUnit < rows.size(); rowsWithUnit++) {
            LengthUnit named = LengthUnit.named(unit.group(1));
            rows.get(rowsWithUnit)
                    .replaceAll(e -> new Coordinate(e.length.orIn(named), e.text, e.at, e.separator, e.word));
        }
        if (cursor.peek() == '-' || cursor.peek() == '+') {
            throw cursor.unexpected();
        } else if (cursor.peek() == '.' && cursor.at == cursor.text.length() - 1) {
            cursor.at++;
        }
        return true;
    }

    private boolean opensExpression() {
        int start = cursor.at++;
        try {
            new Expression(cursor, true, false, "").sum();
            return cursor.peek() == ')';
        } catch (BadInputException notArithmetic) {
            return false;
        } finally {
            cursor.at = start;
        }
    }

    private boolean takeWord() {
        Word word = ListWords.take(cursor, lineStart, label);
        if (word == null) {
            return false;
        }
        if (word.role() == Role.AXIS || word.role() == Role.NAME) {
            // A list's name may be followed by a point's. But two names that are alike mean a point was left empty.
            if (awaitsNumber
                    && word.role() == label.role()
                    && depth == labelDepth
                    && isLike(label.text(), word.text())) {
                throw missingNumber();
            }
            awaitsNumber = true;
            labelDepth = depth;
        }
        switch (word.role()) {
            case FILLER -> {}
            case COLUMNS -> transposed = true;
            case AXIS -> label = word;
            case NAME, ROW_NAME -> {
                endRow();
                label = word;
            }
        }
        if (word.role() == Role.ROW_NAME) {
            rowNames.add(word.at());
        }
        return true;
    }

    /** Whether two different names are of one series, such as B and C, or P2 and P3. */
    private static boolean isLike(String one, String other) {
        return !one.equals(other) && shape(one).equals(shape(other));
    }

    private static String shape(String name) {
        return name.replaceAll("\\d++", "0")
                .replaceFirst("^\\p{Lu}\\b", "A")
                .replaceFirst("^[xyz]0?$", "x")
                .strip();
    }

    private BadInputException missingNumber() {
        return cursor.problem(NumberText.quote(label.text()), label.at(), "has no number after it");
    }

    private void takeNumber() {
        int start = cursor.at;
        boolean afterMark = row.isEmpty()
                ? depth > 0 || !label.equals(Word.NONE) || lineStart
                : separator.compareTo(Separator.SPACE) > 0;
        Length length = afterMark ? spacedEntry() : null;
        if (length == null) {
            length = new LengthReader(cursor, true, decimalComma).read();
        }
        String text = cursor.text.substring(start, cursor.at);
        if (!cursor.atEnd() && " \t\n,;|&)]}>\\".indexOf(cursor.peek()) < 0) {
            throw cursor.unexpected();
        } else if (DATE.matcher(text).matches()) {
            throw cursor.problem(NumberText.quote(text), start, "looks like a date");
        } else if (inFile && depth == 0) {
            try {
                DecimalMark.requireNoDate(text);
            } catch (BadInputException e) {
                throw new BadInputException("At " + cursor.place(start) + ", " + e.getMessage(), e);
            }
        }
        if (++numbers > MOST_NUMBERS) {
            throw new BadInputException("There are more than the limit of " + MOST_NUMBERS + " numbers.");
        }
        row.add(new Coordinate(length, text, start, separator, label));
        separator = Separator.NONE;
        awaitsNumber = false;
    }

    /**
     * An entry with spaces in it, such as 2 Pi or 5' 6", which must fill the room between two marks. Where spaces part
     * the points, as in 0,0,8' 6",0,0, the row would then be too long, and the entry is not joined.
     */
    private @Nullable Length spacedEntry() {
        int start = cursor.at;
        new LengthReader(cursor, true, decimalComma).read();
        int tight = cursor.at;
        cursor.at = start;
        if (!cursor.text.startsWith(" ", tight)) {
            return null;
        }
        try {
            Length length = new LengthReader(cursor, true, decimalComma)
                    .withSpaceJoining(true)
                    .read();
            boolean endsPoint =
                    depth == 0 && row.size() % 3 == 2 && cursor.peek() == ',' && separator == Separator.COMMA;
            if (cursor.look(SET_OFF) != null
                    && !endsPoint
                    && !(row.isEmpty() && " \n;)]".indexOf(cursor.peek()) >= 0)) {
                return length;
            }
        } catch (BadInputException twoEntries) {
            // What follows the space is then read, or refused, by itself.
        }
        cursor.at = start;
        return null;
    }

    private void endRow() {
        if (!row.isEmpty()) {
            rows.add(row);
            row = new ArrayList<>();
        }
    }
}
