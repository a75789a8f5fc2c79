package dev.soapfilm.io.batch;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.CornerText;
import dev.soapfilm.text.DecimalMark;
import dev.soapfilm.text.Length;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PlainWords;
import dev.soapfilm.text.PointList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which columns of a batch file hold what. */
final class BatchColumns {
    private static final List<String> FAMILY = List.of("r", "d");
    private static final String LIST = "corners";
    private static final Pattern NO_UNIT = Pattern.compile(" *+(?:-|\\[-\\]|\\(-\\)) *+");

    private final List<String> headings;
    private final List<String> names;
    private final Map<String, Integer> places = new HashMap<>();
    /** The columns of the corners' coordinates; empty if the header has fewer than three of them. */
    private final List<String> corners;

    private final boolean hasFamily;

    private final Map<String, LengthUnit> units = new HashMap<>();

    BatchColumns(List<String> header) {
        headings = header;
        names = header.stream().map(this::columnName).toList();
        for (int k = 0; k < names.size(); k++) {
            places.putIfAbsent(names.get(k), k);
        }
        corners = names.stream().filter(CornerColumns::isOne).count() >= 3 ? CornerColumns.neededBy(names) : List.of();
        hasFamily = names.containsAll(FAMILY);
    }

    private String columnName(String cell) {
        LengthUnit.Heading heading = LengthUnit.Heading.of(cell);
        LengthUnit unit = LengthUnit.named(heading.remark());
        String name = CornerColumns.unpadded(
                (unit == null ? NumberText.normalise(cell).toLowerCase(Locale.ROOT) : heading.name())
                        .replaceAll("[\\s_*`-]", ""));
        if (unit != null && (CornerColumns.isOne(name) || FAMILY.contains(name) || name.equals(LIST))) {
            units.put(name, unit);
            return name;
        }
        return unit == null ? name : name + unit.key();
    }

    /** Takes the columns' units from a row that holds nothing else, and says whether this was one. */
    boolean takeUnits(List<String> cells) {
        List<String> given = Stream.concat(numberCells(cells), Stream.of(cell(cells, LIST)))
                .filter(cell -> !cell.isBlank())
                .toList();
        if (given.isEmpty()
                || given.stream()
                        .anyMatch(cell -> LengthUnit.named(cell) == null
                                && !(NO_UNIT.matcher(cell).matches()
                                        && cell(cells, "name").isBlank()))) {
            return false;
        }
        for (String name : names) {
            LengthUnit unit = LengthUnit.named(cell(cells, name));
            if (unit != null) {
                units.put(name, unit);
            }
        }
        return true;
    }

    int size() {
        return names.size();
    }

    /** How many columns have a heading. */
    long named() {
        return names.stream().filter(name -> !name.isEmpty()).count();
    }

    /** Whether a column holds all of a row's corners as one text. */
    boolean hasList() {
        return names.contains(LIST);
    }

    /** Whether separators past the last heading can only belong to the corners. */
    boolean endsWithList() {
        return !hasNumbers() && names.indexOf(LIST) == names.size() - 1;
    }

    /** Whether there are columns for single numbers, even if some are missing. */
    boolean hasNumbers() {
        return hasFamily || !corners.isEmpty();
    }

    void check() {
        for (String name : names) {
            boolean used = CornerColumns.isOne(name)
                    || FAMILY.contains(name)
                    || name.equals("name")
                    || name.equals("family")
                    || (name.equals(LIST) && !hasNumbers());
            if (used && names.indexOf(name) != names.lastIndexOf(name)) {
                throw new BadInputException("The header has two columns named " + name + ".");
            }
        }
        for (String heading : ignored()) {
            LengthUnit.Heading parts = LengthUnit.Heading.of(heading);
            String name = CornerColumns.unpadded(parts.name());
            if (CornerColumns.isOne(name) && !corners.isEmpty() && !places.containsKey(name)) {
                throw new BadInputException(
                        "The unit of the column " + NumberText.quote(heading) + " is none of mm, cm, m, in and ft.");
            }
        }
        List<String> missing =
                corners.stream().filter(name -> !places.containsKey(name)).toList();
        if (!missing.isEmpty()) {
            throw new BadInputException("The header lacks " + PlainWords.some(missing, 9) + ".");
        }
    }

    /** The headings of the columns that play no part. */
    List<String> ignored() {
        return IntStream.range(0, names.size())
                .filter(k -> !headings.get(k).isBlank() && !isUsed(names.get(k)))
                .mapToObj(headings::get)
                .toList();
    }

    private boolean isUsed(String name) {
        return name.equals("name")
                || name.equals(LIST)
                || (CornerColumns.isOne(name) && !corners.isEmpty())
                || (hasFamily && (FAMILY.contains(name) || name.equals("family")));
    }

    /** Whether the cells only repeat the header, as happens where files were joined. */
    boolean isRepeatedBy(List<String> cells) {
        return cells.size() == names.size()
                && (hasNumbers() ? Stream.of("r", "x1") : Stream.of(LIST))
                        .anyMatch(name -> cell(cells, name).strip().equalsIgnoreCase(name));
    }

    Stream<String> numberCells(List<String> cells) {
        return Stream.concat(corners.stream(), FAMILY.stream()).map(name -> cell(cells, name));
    }

    String name(List<String> cells, long row) {
        return names.contains("name") ? cell(cells, "name").strip() : String.valueOf(row);
    }

    PointList boundary(List<String> cells, @Nullable DecimalMark mark) {
        if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isBlank())) {
            throw new BadInputException("The row has " + cells.size() + " cells, but the header has " + names.size()
                    + (hasList() ? "; put the corners in quotation marks." : "."));
        }
        String text = cell(cells, LIST);
        if (text.isBlank() ? !hasNumbers() : numberCells(cells).allMatch(String::isBlank)) {
            return list(text);
        }
        PointList boundary = fromNumbers(cells, mark);
        if (!text.isBlank() && contradicts(text, boundary)) {
            throw new BadInputException(
                    "The row is ambiguous: its column corners and its numbers give two boundaries.");
        }
        return boundary;
    }

    /**
     * Whether the column "corners" gives another boundary than the numbers do. It may as well hold a count or a note.
     */
    private boolean contradicts(String text, PointList boundary) {
        try {
            List<Vec3> points = list(text).points();
            return points.size() > 2 && !points.equals(boundary.points());
        } catch (BadInputException noCorners) {
            return false;
        }
    }

    private PointList list(String text) {
        try {
            PointList list = CornerText.readFile(text);
            LengthUnit unit = units.get(LIST);
            if (unit != null && list.unit() != null && list.unit() != unit) {
                throw new BadInputException(
                        "The cell is in " + list.unit().key() + ", but the column is in " + unit.key() + ".");
            }
            return unit == null ? list : new PointList(list.points(), unit, list.notices());
        } catch (BadInputException e) {
            throw new BadInputException("column corners: " + e.getMessage(), e);
        }
    }

    private PointList fromNumbers(List<String> cells, @Nullable DecimalMark mark) {
        boolean byCorners = !corners.isEmpty() && !(hasFamily && areBlank(cells, corners));
        if (byCorners && hasFamily && !areBlank(cells, FAMILY)) {
            throw new BadInputException("The row is ambiguous: it gives both corners and r, d.");
        }
        List<Length> lengths = (byCorners ? filledCorners(cells) : FAMILY)
                .stream().map(name -> number(cells, name, mark)).toList();
        LengthUnit unit = Length.firstUnit(lengths);
        double[] values =
                lengths.stream().mapToDouble(length -> length.in(unit)).toArray();
        if (byCorners) {
            return new PointList(
                    IntStream.range(0, values.length / 3)
                            .mapToObj(k -> new Vec3(values[3 * k], values[3 * k + 1], values[3 * k + 2]))
                            .toList(),
                    unit,
                    List.of());
        }
        String key = NumberText.normalise(cell(cells, "family"));
        Quadrilateral boundary = (key.isEmpty() ? Family.RULED2 : Keyed.parse(Family.class, "family", key))
                .boundary(values[0], values[1]);
        return new PointList(boundary.corners(), unit, List.of());
    }

    /**
     * The columns of the corners that a row gives. In a table of quadrilaterals a blank corner is a slip; in a wider
     * one, a row may end early.
     */
    private List<String> filledCorners(List<String> cells) {
        int end = corners.size();
        while (corners.size() > 12 && end > 9 && areBlank(cells, corners.subList(end - 3, end))) {
            end -= 3;
        }
        return corners.subList(0, end);
    }

    private boolean areBlank(List<String> cells, List<String> columns) {
        return columns.stream().allMatch(name -> cell(cells, name).isBlank());
    }

    private Length number(List<String> cells, String name, @Nullable DecimalMark mark) {
        try {
            return DecimalMark.parse(cell(cells, name), mark).orIn(units.get(name));
        } catch (BadInputException e) {
            throw new BadInputException("column " + name + ": " + e.getMessage(), e);
        }
    }

    private String cell(List<String> cells, String name) {
        int index = places.getOrDefault(name, -1);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }
}
