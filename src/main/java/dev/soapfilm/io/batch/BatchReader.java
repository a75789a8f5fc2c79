package dev.soapfilm.io.batch;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.Lines;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.text.DecimalMark;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PlainWords;
import dev.soapfilm.text.PointList;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a batch file, after finding its header, separator and decimal mark. */
public final class BatchReader {

    static final int LONGEST_LINE = 65_536;
    private static final int LINES_SAMPLED = 1000;
    private static final int LINES_IN_A_ROW = 20;
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)[ *]*+(?:(?:grand )?totals?|sum|summe|gesamt|totale|итого|всего|合计|合計|합계)[ *:]*+");
    private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");
    private static final Pattern MARKDOWN = Pattern.compile(" *+(?:(?:```|~~~)\\w*+ *+|(?=.*--)[-|:+ ]++)");

    private final Reader text;
    private final Lines lines;
    private final Header header;
    private final BatchColumns columns;
    private final @Nullable DecimalMark mark;
    private long rows;
    private long totalLine;
    private final boolean encodingGiven;

    /** A row whose numbers are read only when asked for, so that the solving threads share that work. */
    public record Row(long line, String name, Supplier<PointList> boundary) {}

    /**
     * Reads as far as needed to understand the file.
     *
     * @param givenMark null to go by the file's own numbers
     * @throws BadInputException if there is no usable header
     */
    public BatchReader(InputStream in, @Nullable DecimalMark givenMark, @Nullable Charset encoding) throws IOException {
        text = TextInput.open(in, encoding);
        encodingGiven = encoding != null;
        lines = new Lines(text, LONGEST_LINE);
        header = Header.find(lines);
        columns = header.columns();
        mark = givenMark != null ? givenMark : detectMark(lines, header);
    }

    /** What the user should know of how the file was read so far, or nothing. */
    public String remark() {
        String guess = TextInput.hasGuessed(text)
                ? "Windows-1252"
                : text instanceof InputStreamReader decoder
                                && !encodingGiven
                                && !decoder.getEncoding().matches("(?i)utf.*|unicode.*")
                        ? Charset.forName(decoder.getEncoding()).name()
                        : "";
        List<String> ignored = columns.ignored().stream().map(NumberText::quote).toList();
        return ((guess.isEmpty()
                                ? ""
                                : "The file is not UTF-8, so it was read as " + guess
                                        + "; if names look wrong, give --encoding.\n")
                        + (ignored.isEmpty()
                                ? ""
                                : "Columns that were not read: " + PlainWords.some(ignored, 9) + ".\n")
                        + (totalLine == 0 ? "" : "Line " + totalLine + " is a total, and was skipped."))
                .strip();
    }

    /** Returns null at the end. */
    public @Nullable Row next() throws IOException {
        for (Lines.Line line = lines.peek(0); line != null; line = lines.peek(0)) {
            List<String> cells = line.isTooLong() ? null : takeCells(line);
            if (cells == null) {
                lines.skip(1);
                String cause = line.isTooLong()
                        ? "The line is longer than the limit of " + LONGEST_LINE + " characters."
                        : "A quotation mark is not closed properly.";
                return new Row(line.number(), columns.name(List.of(), ++rows), () -> {
                    throw new BadInputException(cause);
                });
            }
            if (MARKDOWN.matcher(line.text()).matches() || (rows == 0 && columns.takeUnits(cells))) {
                continue;
            }
            if (rows > 0 && isAtFoot() && isTotal(cells)) {
                totalLine = line.number();
                continue;
            }
            if (!cells.stream().allMatch(cell -> NumberText.normalise(cell)
                            .replace("\u001a", "")
                            .isEmpty())
                    && !columns.isRepeatedBy(cells)) {
                return new Row(line.number(), columns.name(cells, ++rows), () -> columns.boundary(cells, mark));
            }
        }
        return null;
    }

    /** Whether the row is labelled as the sum of those above it. */
    private static boolean isTotal(List<String> cells) {
        return cells.stream().anyMatch(cell -> TOTAL.matcher(cell).matches());
    }

    private boolean isAtFoot() throws IOException {
        for (int index = 0; index < LINES_IN_A_ROW; index++) {
            Lines.Line line = lines.peek(index);
            if (line != null && DIGIT.matcher(line.text()).find()) {
                return false;
            }
        }
        return true;
    }

    /** A quoted cell may span a few lines; a stray quote must not swallow the rows after it. */
    private @Nullable List<String> takeCells(Lines.Line first) throws IOException {
        String joined = first.text();
        for (int used = 1; used <= LINES_IN_A_ROW; used++) {
            List<String> cells = header.cells(joined);
            if (cells != null && (used == 1 || cells.size() == columns.size())) {
                lines.skip(used);
                return cells;
            }
            Lines.Line more = lines.peek(used);
            if (more == null || more.isTooLong()) {
                break;
            }
            joined += "\n" + more.text();
        }
        return null;
    }

    private static @Nullable DecimalMark detectMark(Lines lines, Header header) throws IOException {
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        for (int index = 0; index < LINES_SAMPLED; index++) {
            Lines.Line line = lines.peek(index);
            List<String> cells = line == null || line.isTooLong() ? null : header.cells(line.text());
            if (cells != null) {
                header.columns().numberCells(cells).forEach(cell -> DecimalMark.shownBy(cell)
                        .ifPresent(shown::add));
            }
        }
        if (shown.size() == 1) {
            return shown.iterator().next();
        }
        String separator = header.format().getDelimiterString();
        if (shown.isEmpty() || separator.equals(",")) {
            return separator.equals(";") ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        return null;
    }
}
