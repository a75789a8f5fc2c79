package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.ListScanner.Coordinate;
import dev.soapfilm.text.ListScanner.Separator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which numbers of a list make a point: by their axes if they have them, or else by how they are grouped. */
final class PointGrouping {
    private final ListScanner list;
    private final String written;
    private final List<AxisOrder> headings;
    private final List<List<Coordinate>> given;
    private final List<Coordinate> all;
    private final List<String> notices = new ArrayList<>();

    /** {@code written} is the text with its markup, where headings and units may stand. */
    PointGrouping(ListScanner list, String written) {
        this.list = list;
        this.written = written;
        headings = AxisOrder.in(written);
        given = ExtraLists.dropped(list.rows, notices);
        List<Coordinate> numbers = given.stream().flatMap(List::stream).toList();
        boolean eachNamed = headings.size() == 1 && headings.get(0).axes().size() == numbers.size();
        all = eachNamed ? headings.get(0).label(numbers) : numbers;
    }

    PointList points() {
        LengthUnit stated = ListMarkup.statedUnit(written);
        if (all.isEmpty() && !headings.isEmpty()) {
            throw list.cursor.problem(
                    NumberText.quote(written.substring(headings.get(0).at()).split("[\\s,;]", 2)[0]),
                    headings.get(0).at(),
                    "was taken for a heading, and no numbers follow; write a value as x = 1");
        }
        checkThousands();
        List<List<Coordinate>> points = hasAxes()
                ? byAxes()
                : byRows().stream()
                        .map(point -> AxisOrder.sorted(point, headings))
                        .toList();
        if (!hasAxes() && !points.isEmpty()) {
            ExtraLists.requireOne(points, list.cursor);
            requireNoEmptyCell(points);
            notices.addAll(ColumnHeadings.notices(written, points.get(0).size()));
            List<String> numbers = PointOrder.rowNumbers(written);
            notices.addAll(PointOrder.notices(
                    numbers.size() == points.size()
                            ? numbers
                            : points.stream().map(point -> point.get(0).label()).toList()));
        }
        LengthUnit unit = stated != null
                ? stated
                : Length.firstUnit(all.stream().map(Coordinate::length).toList());
        return PointList.of(
                points.stream()
                        .map(point -> point.stream()
                                .map(entry -> entry.length().orIn(stated))
                                .toList())
                        .toList(),
                unit,
                notices);
    }

    /**
     * Refuses an empty cell that stands for a value. Only empty columns between three full ones are taken for spacing.
     */
    private void requireNoEmptyCell(List<List<Coordinate>> points) {
        for (List<Coordinate> point : points) {
            for (int k = 1; k < point.size(); k++) {
                String between = between(point, k);
                if (point.size() == 2
                        ? between.matches("(?:[ ]*+[,;\\t]){2,} *+")
                        : between.matches("(?: *+[,;]){2,} *+") && !between.equals(between(points.get(0), k))) {
                    throw problem(List.of(point.get(k)), "follows an empty cell; write 0 if that is meant");
                }
            }
        }
    }

    private String between(List<Coordinate> point, int k) {
        int end = point.get(k - 1).at() + point.get(k - 1).text().length();
        return k < point.size() && end <= point.get(k).at()
                ? list.cursor.text.substring(end, point.get(k).at())
                : "";
    }

    private void checkThousands() {
        List<Coordinate> commas = all.stream()
                .filter(entry -> entry.text().matches("[-+]?\\d++,\\d++[^,()]*+"))
                .toList();
        if (!commas.isEmpty()
                && commas.stream()
                        .allMatch(entry -> DecimalMark.shownBy(entry.text()).isEmpty())) {
            Coordinate first = commas.get(0);
            if (all.stream().anyMatch(entry -> entry.text().contains("."))) {
                throw problem(List.of(first), "is ambiguous, since its comma could separate thousands");
            }
            notices.add("The comma in " + NumberText.quote(first.text())
                    + " was read as a decimal mark, not as thousands.");
        }
    }

    /**
     * Whether the numbers are labelled by their axes. A lone X names a whole matrix, and X, Y and Z among other names
     * are corners.
     */
    private boolean hasAxes() {
        long axes = all.stream()
                .filter(Coordinate::isAxis)
                .map(entry -> entry.label().charAt(0))
                .distinct()
                .count();
        boolean cornerNames = !all.stream().allMatch(Coordinate::isAxis)
                && given.stream()
                        .allMatch(row ->
                                row.stream().map(Coordinate::label).distinct().count() == 1 && row.size() > 1);
        return axes > 1 && !cornerNames;
    }

    private List<List<Coordinate>> byAxes() {
        List<List<Coordinate>> axes = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Coordinate entry : all) {
            if (!entry.isAxis()) {
                throw problem(List.of(entry), "belongs to none of x, y and z");
            }
            axes.get(entry.label().charAt(0) - 'x').add(entry);
        }
        int count = axes.get(0).size();
        if (axes.get(1).size() != count
                || (axes.get(2).size() != count && !axes.get(2).isEmpty())) {
            throw new BadInputException("There are " + count + " values of x, "
                    + axes.get(1).size() + " of y and " + axes.get(2).size() + " of z.");
        }
        // Numbered variables, such as x4, may be set in any order.
        if (axes.stream()
                .allMatch(axis ->
                        axis.stream().map(PointGrouping::number).distinct().count() == axis.size())) {
            axes.forEach(axis -> axis.sort(Comparator.comparingInt(PointGrouping::number)));
        }
        List<List<Coordinate>> points = transposed(axes.subList(0, axes.get(2).isEmpty() ? 2 : 3));
        for (List<Coordinate> point : points) {
            if (point.stream().map(PointGrouping::number).distinct().count() > 1) {
                throw problem(point, "mixes the coordinates of differently numbered points");
            }
        }
        return points;
    }

    /** The number in a name such as x4, or -1. */
    private static int number(Coordinate entry) {
        String digits = entry.label().replaceAll("\\D", "");
        return digits.isEmpty() ? -1 : Integer.parseInt(digits);
    }

    private List<List<Coordinate>> byRows() {
        List<List<Coordinate>> rows =
                given.stream().flatMap(row -> parted(row).stream()).toList();
        boolean columns =
                list.transposed || (headings.size() == 1 && headings.get(0).unpacks() && given.size() == 3);
        if (columns
                && given.size() > 1
                && given.size() < 4
                && given.stream().allMatch(row -> row.size() == given.get(0).size())) {
            return transposed(given);
        }
        if (all.isEmpty()) {
            return List.of();
        } else if (rows.size() == all.size()
                && all.stream().map(Coordinate::label).distinct().count() > 1) {
            throw problem(rows.get(0), "has a name that is none of x, y and z");
        } else if (rows.size() == 1 || rows.size() == all.size()) {
            return inThrees();
        }
        int width = rows.get(0).size();
        boolean even = rows.stream().allMatch(row -> row.size() == width);
        if (list.transposed && even) {
            rows = transposed(rows);
        } else if (all.size() == 12 && rows.stream().allMatch(row -> row.size() % 3 == 0) && !(even && width == 3)) {
            return inThrees();
        } else if (even && width == 4 && isNumbered(rows)) {
            return rows.stream().map(row -> row.subList(1, 4)).toList();
        } else if (even
                && width == 3
                && isNumbered(rows)
                && rows.get(0).get(0).text().equals("1")) {
            notices.add(
                    "The first column counts up, but was read as x; if it numbers the points, add the headings n, x, y.");
        }
        int wanted = rows.stream().allMatch(row -> row.size() == 2) ? 2 : 3;
        for (List<Coordinate> row : rows) {
            if (row.size() != wanted) {
                throw problem(
                        row,
                        "has " + row.size() + (row.size() == 1 ? " number" : " numbers")
                                + ", but a corner needs x, y and z");
            }
        }
        return rows;
    }

    private List<List<Coordinate>> inThrees() {
        if (all.size() % 3 != 0) {
            throw new BadInputException("Each corner needs x, y and z, so four need 12 coordinates, but there are "
                    + all.size() + "; put points with two coordinates in brackets.");
        } else if (all.size() > 12 && all.size() % 2 == 0) {
            notices.add("The " + all.size() + " numbers are not grouped, and were read three to a point.");
        }
        return IntStream.range(0, all.size() / 3)
                .mapToObj(k -> all.subList(3 * k, 3 * k + 3))
                .toList();
    }

    /**
     * Whether the first column numbers the rows. Three rows must count from 1, or they could be x, y and z of four
     * corners.
     */
    private static boolean isNumbered(List<List<Coordinate>> rows) {
        double first = rows.get(0).get(0).length().value();
        return (rows.size() > 3 || (rows.size() == 3 && first == 1))
                && IntStream.range(0, rows.size()).allMatch(k -> {
                    Coordinate number = rows.get(k).get(0);
                    double value = number.length().value();
                    return number.text().matches("\\d++\\.?")
                            && (value == first + k || (k == rows.size() - 1 && k > 2 && value == first));
                });
    }

    /** Splits a row of several points, which have one kind of separator between them and others within them. */
    private static List<List<Coordinate>> parted(List<Coordinate> row) {
        if (row.size() < 5) {
            return List.of(row);
        }
        for (Separator outer : Separator.values()) {
            List<List<Coordinate>> parts = split(row, outer);
            int size = parts.get(0).size();
            if (size >= 2 && size <= 3 && parts.stream().allMatch(part -> part.size() == size)) {
                return parts;
            }
        }
        List<List<Coordinate>> parts = split(row, Separator.SEMICOLON);
        if (parts.size() > 1 && parts.size() < row.size()) {
            return parts;
        }
        parts = split(row, Separator.SPACE);
        return parts.stream().allMatch(part -> part.size() > 1) ? parts : List.of(row);
    }

    private static List<List<Coordinate>> split(List<Coordinate> row, Separator separator) {
        List<List<Coordinate>> parts = new ArrayList<>();
        int start = 0;
        for (int k = 1; k <= row.size(); k++) {
            if (k == row.size() || row.get(k).separator() == separator) {
                parts.add(row.subList(start, k));
                start = k;
            }
        }
        return parts;
    }

    private static List<List<Coordinate>> transposed(List<List<Coordinate>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(k -> rows.stream().map(row -> row.get(k)).toList())
                .toList();
    }

    private BadInputException problem(List<Coordinate> entries, String predicate) {
        String text = entries.stream().map(Coordinate::text).collect(Collectors.joining(" "));
        return list.cursor.problem(NumberText.quote(text), entries.get(0).at(), predicate);
    }
}
