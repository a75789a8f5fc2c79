package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Four corners as they come from spreadsheets, computer algebra, code or a keyboard. */
public final class CornerText {
    private static final int LONGEST = 10_000;
    private static final Pattern LABEL =
            Pattern.compile("(?i)[a-d]|[prv][0-4]|[xyz][0-4]?|(np\\.|numpy\\.)?array|points?|corners?|name");
    private static final Pattern DECIMAL_PAIR = Pattern.compile("(?<![\\d.,]|, )\\d+,\\d+(?![\\d.,eE])");
    private static final Pattern JOINED_BY_COMMAS = Pattern.compile("(?=.*,\\S*,)(?:[^\\s,]++(?:,[^\\s,]++)++\\s*+)++");
    private static final String SEPARATORS = "[\\s;:=|\"'(\\[{<";

    private CornerText() {}

    /**
     * Reads them in boundary order. Commas separate numbers if that gives twelve, and are decimal commas otherwise.
     *
     * @throws BadInputException unless the text holds four triples
     */
    public static Quadrilateral parse(String text) {
        if (text.length() > LONGEST) {
            throw new BadInputException(
                    "Four corners were expected, but the text is over " + LONGEST + " characters long.");
        }
        List<String> sets = sets(NumberText.normalise(text));
        List<List<String>> separated = tokens(sets, SEPARATORS + ",]+");
        List<List<String>> decimal = tokens(sets, SEPARATORS + "]+|(?<!\\d),|,(?!\\d)");
        boolean decimalCommas =
                count(decimal) == 12 || DECIMAL_PAIR.matcher(text).find();
        boolean twoCommas =
                decimal.stream().flatMap(List::stream).anyMatch(token -> token.indexOf(',') != token.lastIndexOf(','));
        List<List<String>> rows = decimalCommas && !twoCommas ? decimal : separated;
        double[] numbers = rows.stream()
                .flatMap(List::stream)
                .mapToDouble(NumberText::parse)
                .toArray();
        if (numbers.length == 12 && rows.size() < 12) {
            for (List<String> row : rows) {
                if (row.size() % 3 != 0) {
                    throw new BadInputException("Each corner needs x, y and z, but "
                            + NumberText.quote(String.join(" ", row)) + " has " + row.size() + " numbers.");
                }
            }
        }
        return Quadrilateral.of(numbers);
    }

    /** Tab-separated rows, which paste into a spreadsheet and back. */
    public static String format(Quadrilateral corners) {
        return corners.corners().stream()
                .map(p -> p.x() + "\t" + p.y() + "\t" + p.z() + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> sets(String text) {
        List<String> sets = Stream.of(text.split("\\R|[)\\]}>]", -1))
                .filter(group -> group.chars().anyMatch(Character::isLetterOrDigit))
                .toList();
        if (sets.size() > 1
                && sets.get(0).chars().noneMatch(Character::isDigit)
                && !sets.get(0).toLowerCase(Locale.ROOT).contains("nan")) {
            sets = sets.subList(1, sets.size());
        }
        if (sets.size() != 1) {
            return sets;
        }
        // On one line, corners are parted by semicolons, or else by spaces if commas join every coordinate to the next.
        String line = sets.get(0).strip();
        return List.of(
                line.split(line.contains(";") || !JOINED_BY_COMMAS.matcher(line).matches() ? ";" : "\\s+", -1));
    }

    private static List<List<String>> tokens(List<String> sets, String separator) {
        return sets.stream()
                .map(group -> Stream.of(group.split(separator, -1))
                        .filter(token ->
                                !token.isEmpty() && !LABEL.matcher(token).matches())
                        .toList())
                .filter(row -> !row.isEmpty())
                .toList();
    }

    private static int count(List<List<String>> rows) {
        return rows.stream().mapToInt(List::size).sum();
    }
}
