package dev.soapfilm.io.batch;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.LineReader;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.text.DecimalMark;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PlainWords;
import dev.soapfilm.text.PointList;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private final LineReader lines;
    private final BatchHeader header;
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
        lines = new LineReader(text, LONGEST_LINE);
        header = BatchHeader.find(lines);
        columns = header.columns();
        mark = givenMark != null ? givenMark : detectMark(lines, header);
    }

    /** What the user should know of how the file was read so far, or nothing. */
    public String remark() {
        List<String> remarks = new ArrayList<>();
        String guess = encodingGiven ? "" : TextInput.guessedEncoding(text);
        if (!guess.isEmpty()) {
            remarks.add(
                    "The file is not UTF-8, so it was read as " + guess + "; if names look wrong, give --encoding.");
        }
        List<String> ignored = columns.ignored().stream().map(NumberText::quote).toList();
        if (!ignored.isEmpty()) {
            remarks.add("Columns that were not read: " + PlainWords.some(ignored, 9) + ".");
        }
        if (totalLine > 0) {
            remarks.add("Line " + totalLine + " is a total, and was skipped.");
        }
        return String.join("\n", remarks);
    }

    /** The next row, or null at the end. */
    public @Nullable Row next() throws IOException {
        for (LineReader.Line line = lines.peek(0); line != null; line = lines.peek(0)) {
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
            LineReader.Line line = lines.peek(index);
            if (line != null && DIGIT.matcher(line.text()).find()) {
                return false;
            }
        }
        return true;
    }

    /**
     * Takes a row's cells, or returns null if its quotes do not close. A quoted cell may span a few lines, but a stray
     * quote must not swallow the rows after it.
     */
    private @Nullable List<String> takeCells(LineReader.Line first) throws IOException {
        String joined = first.text();
        for (int used = 1; used <= LINES_IN_A_ROW; used++) {
            List<String> cells = header.cells(joined);
            if (cells != null && (used == 1 || cells.size() == columns.size())) {
                lines.skip(used);
                return cells;
            }
            LineReader.Line more = lines.peek(used);
            if (more == null || more.isTooLong()) {
                break;
            }
            joined += "\n" + more.text();
        }
        return null;
    }

    private static @Nullable DecimalMark detectMark(LineReader lines, BatchHeader header) throws IOException {
        List<String> sample = new ArrayList<>();
        for (LineReader.Line line; sample.size() < LINES_SAMPLED && (line = lines.peek(sample.size())) != null; ) {
            sample.add(line.isTooLong() ? "" : line.text());
        }
        Stream<String> numbers =
                sample.stream().map(header::cells).filter(Objects::nonNull).flatMap(header.columns()::numberCells);
        return DecimalMark.of(numbers, header.format().getDelimiterString().charAt(0));
    }
}
