package dev.soapfilm.io.batch;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.LineReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The line that names a batch file's columns, and thereby shows how the other lines are parted into cells. */
record BatchHeader(CSVFormat format, BatchColumns columns) {
    private static final int WITHIN = 100;

    /** Takes the lines up to and including the header. */
    static BatchHeader find(LineReader lines) throws IOException {
        // The word "corners" may also be a title or a note, so it counts only if no line is a better header.
        BatchHeader best = null;
        int bestIndex = 0;
        for (int index = 0; index < WITHIN && (best == null || !best.columns.hasNumbers()); index++) {
            LineReader.Line line = lines.peek(index);
            if (line == null || (best != null && line.isTooLong())) {
                break;
            } else if (line.text().startsWith("PK\u0003\u0004")) {
                throw new BadInputException("This is a workbook or an archive; save the sheet as CSV.");
            } else if (line.isTooLong()) {
                throw new BadInputException("Line " + line.number() + " is longer than the limit of "
                        + BatchReader.LONGEST_LINE + " characters.");
            }
            for (char separator : new char[] {',', ';', '\t', '|'}) {
                BatchHeader header = of(line.text(), separator);
                if (header != null && (best == null || header.rank() > best.rank())) {
                    best = header;
                    bestIndex = index;
                }
            }
        }
        if (best == null) {
            throw new BadInputException(
                    "There is no header with the columns x1,y1,z1,x2 and so on, or r and d, or corners, in the first "
                            + WITHIN + " lines.");
        }
        lines.skip(bestIndex + 1);
        best.columns.check();
        return best;
    }

    private static @Nullable BatchHeader of(String text, char separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<String> cells = split(text, format, -1);
        BatchColumns columns = new BatchColumns(cells == null ? List.of() : cells);
        return columns.hasNumbers() || columns.hasList() ? new BatchHeader(format, columns) : null;
    }

    private long rank() {
        return columns.hasNumbers() ? Long.MAX_VALUE : columns.named();
    }

    /** The cells of a text, or null unless it is one well-formed record. */
    @Nullable
    List<String> cells(String text) {
        return split(text, format, columns.endsWithList() ? columns.size() : -1);
    }

    private static @Nullable List<String> split(String text, CSVFormat format, int most) {
        if (text.indexOf('"') < 0) {
            // Without quotes there is nothing to parse, and setting up a parser would cost more than a small solve.
            return List.of(text.split(format.getDelimiterString().replace("|", "\\|"), most));
        }
        try (CSVParser parser = CSVParser.parse(text, format)) {
            List<CSVRecord> records = parser.getRecords();
            return records.size() == 1 ? records.get(0).toList() : null;
        } catch (IOException | UncheckedIOException malformed) {
            return null;
        }
    }
}
