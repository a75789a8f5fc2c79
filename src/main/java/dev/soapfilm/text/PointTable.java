package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.text.LengthUnit.Heading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Points under headings that say which columns are x, y and z. Other columns are ignored, with a notice. */
final class PointTable {
    private static final int HEADER_WITHIN = 30;
    private static final int LONGEST_HEADER = 2000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\.?\\d[-+\\d.,;|/e]*+");
    private static final Pattern NUMBERS =
            Pattern.compile("\\d[ \\t,;|]++[-+.]?\\d++(?:\\.\\d++)?[ \\t,;|]++[-+.]?\\d");

    private final char separator;
    private final List<Heading> headings;
    private final List<Integer> columns = new ArrayList<>();
    private final List<@Nullable LengthUnit> units = new ArrayList<>();

    private PointTable(String header, char separator) {
        this.separator = separator;
        // Between spaces, a unit in brackets still belongs to the heading before it.
        String line = header.replaceFirst("^ *+(?:#|//|%) *+(?=\\p{L})", "").replaceAll(" +(?=[(\\[])", "");
        headings = Cells.of(line, separator).stream().map(Heading::of).toList();
        List<String> names = axes(headings);
        for (String axis : List.of("x", "y", "z")) {
            if (names.contains(axis) && columns.size() == axis.charAt(0) - 'x') {
                columns.add(names.indexOf(axis) == names.lastIndexOf(axis) ? names.indexOf(axis) : -1);
            }
        }
    }

    /**
     * The table's points. Null if the text has no such headings, or if pasted rows do not fit headings that say no more
     * than x, y, z.
     */
    static @Nullable PointList read(String text, boolean inFile) {
        List<String> lines = text.lines().toList();
        for (int k = 0; k < Math.min(HEADER_WITHIN, lines.size() - 1); k++) {
            String line = lines.get(k);
            boolean hasNumbers = NUMBERS.matcher(line).find();
            if (hasNumbers && !ListMarkup.IGNORED_LINE.matcher(line).matches()) {
                return null;
            } else if (hasNumbers || line.length() > LONGEST_HEADER || line.matches(".*[=:{].*")) {
                continue;
            }
            for (char separator : "\t;|, ".toCharArray()) {
                PointTable table = new PointTable(line, separator);
                if (table.columns.size() >= 2
                        && table.headings.stream()
                                .noneMatch(h -> NUMBER.matcher(h.name()).matches())) {
                    return table.read(
                            lines, k + 1, inFile, ListMarkup.statedUnit(String.join("\n", lines.subList(0, k))));
                }
            }
        }
        return null;
    }

    private @Nullable PointList read(List<String> lines, int first, boolean inFile, @Nullable LengthUnit stated) {
        if (columns.contains(-1)) {
            throw new BadInputException("Line " + first + " has two columns for one coordinate.");
        }
        for (int column : columns) {
            String remark = headings.get(column).remark();
            if (!remark.isEmpty() && LengthUnit.named(remark) == null) {
                throw new BadInputException("The unit " + NumberText.quote(remark) + " in line " + first
                        + " is none of mm, cm, m, in and ft.");
            }
            units.add(remark.isEmpty() ? stated : LengthUnit.named(remark));
        }
        List<Integer> numbers = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (int k = first; k < lines.size(); k++) {
            List<String> cells = Cells.of(lines.get(k), separator);
            if (!ListMarkup.IGNORED_LINE.matcher(lines.get(k)).matches()
                    && !cells.stream().allMatch(String::isEmpty)
                    && !lines.get(k).equals(lines.get(first - 1))) {
                if (rows.size() > Wire.MAX_SAMPLES + 1) {
                    throw new BadInputException("There are more than the limit of " + Wire.MAX_SAMPLES + " points.");
                }
                numbers.add(k + 1);
                rows.add(cells);
            }
        }
        try {
            return points(rows, numbers, inFile);
        } catch (BadInputException e) {
            boolean saysNothing = columns.size() == 3
                    && Collections.min(columns) == headings.size() - 3
                    && units.stream().allMatch(Objects::isNull);
            if (saysNothing && !inFile) {
                return null;
            }
            throw e;
        }
    }

    private PointList points(List<List<String>> rows, List<Integer> numbers, boolean inFile) {
        // R and pandas print a column of row names that has no heading.
        int shift = separator != ','
                        && rows.stream()
                                .allMatch(row -> row.size() == headings.size() + 1
                                        && !row.get(headings.size()).isEmpty())
                ? 1
                : 0;
        DecimalMark mark = DecimalMark.of(
                rows.stream().flatMap(row -> columns.stream().map(column -> cell(row, column + shift))), separator);
        List<List<Length>> points = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            List<String> row = rows.get(k);
            if (k == 0 && columns.stream().allMatch(column -> LengthUnit.named(cell(row, column)) != null)) {
                units.clear();
                columns.forEach(column -> units.add(LengthUnit.named(cell(row, column))));
                continue;
            } else if (row.stream().skip((long) headings.size() + shift).anyMatch(cell -> !cell.isEmpty())
                    || (separator == ' ' && row.size() != headings.size() + shift)) {
                throw new BadInputException("Line " + numbers.get(k) + " has " + row.size() + " cells, but there are "
                        + headings.size() + " headings.");
            } else if (row.stream().anyMatch(cell -> cell.matches("(?i)(?:total|sum|mean|average):?"))) {
                throw new BadInputException(
                        "Line " + numbers.get(k) + " sums the table up, and is no point; remove it.");
            }
            List<Length> point = new ArrayList<>();
            for (int axis = 0; axis < columns.size(); axis++) {
                String cell = cell(row, columns.get(axis) + shift);
                try {
                    boolean typed = !inFile && !cell.matches("[-+]?[\\d., ]++|\\d++([-/])\\d++\\1\\d++");
                    point.add((typed ? Length.parse(cell) : DecimalMark.parse(cell, mark)).orIn(units.get(axis)));
                } catch (BadInputException e) {
                    throw new BadInputException(
                            "Line " + numbers.get(k) + ", column " + "xyz".charAt(axis) + ": "
                                    + e.getMessage().replaceFirst(", or give --decimal \\w+", ""),
                            e);
                }
            }
            points.add(point);
        }
        List<String> notices = new ArrayList<>();
        if (columns.size() == 2 && headings.size() > Math.max(columns.get(0), columns.get(1)) + 1) {
            notices.add("No column is headed z, so the points were put in the plane z = 0.");
        }
        // A first column names or numbers the points, and is checked below.
        List<String> ignored = IntStream.range(1, headings.size())
                .filter(k -> !columns.contains(k) && !headings.get(k).name().isEmpty())
                .mapToObj(k -> NumberText.quote(headings.get(k).name()))
                .toList();
        if (!ignored.isEmpty()) {
            notices.add("Columns that were not read: " + PlainWords.some(ignored, 9) + ".");
        }
        if (shift == 1 || !columns.contains(0)) {
            notices.addAll(PointOrder.notices(rows.subList(rows.size() - points.size(), rows.size()).stream()
                    .map(row -> cell(row, 0))
                    .toList()));
        }
        return PointList.of(
                points, Length.firstUnit(points.stream().flatMap(List::stream).toList()), notices);
    }

    /**
     * The headings' names, with x, y or z for a surveyor's word such as "easting" where no column has the axis's own
     * name.
     */
    private static List<String> axes(List<Heading> headings) {
        List<String> names = new ArrayList<>();
        headings.forEach(heading ->
                names.add(heading.name().replaceAll("coord(?:inate)?s?|pos(?:ition)?|points?|[\\s_.*-]", "")));
        // Alone, n more often numbers the rows.
        boolean initials = names.contains("e") && names.contains("n") && !names.contains("x") && !names.contains("y");
        Map.of(
                        "x",
                        initials ? "e" : "east(?:ing)?",
                        "y",
                        initials ? "n" : "north(?:ing)?",
                        "z",
                        "elev(?:ation)?|el|height|h|alt(?:itude)?|up" + (initials ? "|u" : ""))
                .forEach((axis, words) -> {
                    if (!names.contains(axis)) {
                        names.replaceAll(name -> name.matches(words) ? axis : name);
                    }
                });
        return names;
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
