package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads corners as they come from spreadsheets, computer algebra, code or a keyboard. A table with headings goes to
 * {@link PointTable}. Any other list loses its markup, is scanned into rows of numbers, and is grouped into points.
 */
public final class CornerText {
    private static final int LONGEST = 1 << 22;
    private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");
    private static final Pattern COMMA_SEPARATES = Pattern.compile(
            ",\\d++(?:[eE/][-+]?\\d++)?,\\d|\\d,\\d++\\.\\d|\\.\\d++,\\d|\\d\\.,|\\d,(?![A-Za-df-z]\\d?\\b)[-+.(√π\\p{L}]");
    private static final Pattern SPACED_COMMA = Pattern.compile("\\d ?, [-+]?\\d");

    private CornerText() {}

    /**
     * Reads any number of typed or pasted points.
     *
     * @throws BadInputException naming what is not understood, and its place
     */
    public static PointList read(String text) {
        return read(text, false);
    }

    /** Reads the points in a file, where 3-4 and 1/3 could be a range or a date, and are refused. */
    public static PointList readFile(String text) {
        return read(text, true);
    }

    private static PointList read(String given, boolean inFile) {
        if (given.length() > LONGEST) {
            throw new BadInputException("The corners are longer than the limit of " + LONGEST + " characters.");
        }
        String plain = NumberText.plain(given)
                .replaceAll("\\R", "\n")
                .replace('\u001a', ' ')
                .stripTrailing();
        PointList table = PointTable.read(plain, inFile);
        if (table != null) {
            return table;
        }
        CommonFactor factor = CommonFactor.of(ListMarkup.blanked(plain));
        String text = factor.rest();
        ListScanner list = new ListScanner(text, hasDecimalCommas(text, inFile), inFile);
        return factor.applyTo(new PointGrouping(list, plain).points());
    }

    /** Commas between digits are decimal marks unless some comma plainly separates, or that would leave no points. */
    private static boolean hasDecimalCommas(String text, boolean inFile) {
        if (!COMMA_IN_DIGITS.matcher(text).find()
                || COMMA_SEPARATES.matcher(text).find()) {
            return false;
        }
        List<List<ListScanner.Coordinate>> rows = new ListScanner(text, true, inFile).rows;
        List<ListScanner.Coordinate> all = rows.stream().flatMap(List::stream).toList();
        long pairs = all.stream().filter(entry -> entry.text().contains(",")).count();
        boolean allPairs = pairs == all.size();
        if (rows.size() == 1
                && all.size() + pairs == 12
                && SPACED_COMMA.matcher(text).find()) {
            return false;
        } else if (rows.size() == 1 || rows.stream().anyMatch(row -> row.size() == 1)) {
            boolean bracketedPairs = allPairs && rows.size() > 1 && text.matches("(?s).*[(\\[{].*");
            return all.size() == 12 ? !bracketedPairs : rows.size() == 1 && !allPairs;
        }
        return true;
    }
}
