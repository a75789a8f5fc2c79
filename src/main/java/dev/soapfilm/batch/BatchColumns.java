package dev.soapfilm.batch;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.text.DecimalMark;
import dev.soapfilm.text.Length;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which columns of a batch file hold what. */
final class BatchColumns {
    private static final List<String> CORNERS =
            List.of("x1", "y1", "z1", "x2", "y2", "z2", "x3", "y3", "z3", "x4", "y4", "z4");
    private static final List<String> FAMILY = List.of("r", "d");

    private static final Pattern TOTAL =
            Pattern.compile("(?iu)[ *]*+(?:(?:grand )?totals?|sum|summe|gesamt|totale|итого|всего|合计|合計|합계)[ *:]*+");

    private final List<String> names;

    private final Map<String, LengthUnit> units = new HashMap<>();

    BatchColumns(List<String> header) {
        names = header.stream().map(this::columnName).toList();
    }

    private String columnName(String cell) {
        LengthUnit.Heading heading = LengthUnit.Heading.of(cell);
        LengthUnit unit = LengthUnit.named(heading.remark());
        String name = (unit == null ? NumberText.normalise(cell).toLowerCase(Locale.ROOT) : heading.name())
                .replaceAll("[\\s_*`-]", "");
        if (unit != null && (CORNERS.contains(name) || FAMILY.contains(name))) {
            units.put(name, unit);
            return name;
        }
        return unit == null ? name : name + unit.key();
    }

    /** Takes the columns' units from a row that holds nothing else, and says whether this was one. */
    boolean takeUnits(List<String> cells) {
        if (numberCells(cells).allMatch(String::isBlank)
                || !numberCells(cells).allMatch(cell -> cell.isBlank() || LengthUnit.named(cell) != null)) {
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

    /** Whether the row is labelled as the sum of those above it. */
    static boolean isTotal(List<String> cells) {
        return cells.stream().anyMatch(cell -> TOTAL.matcher(cell).matches());
    }

    int size() {
        return names.size();
    }

    /** Whether this could be the header, even if a faulty one. */
    boolean looksLikeHeader() {
        return names.containsAll(FAMILY)
                || CORNERS.stream().filter(names::contains).count() >= 3;
    }

    void check() {
        for (String name : names) {
            boolean used =
                    CORNERS.contains(name) || FAMILY.contains(name) || name.equals("name") || name.equals("family");
            if (used && names.indexOf(name) != names.lastIndexOf(name)) {
                throw new BadInputException("The header has two columns named " + name + ".");
            }
        }
        List<String> missing =
                CORNERS.stream().filter(name -> !names.contains(name)).toList();
        if (!missing.isEmpty() && !(names.containsAll(FAMILY) && missing.size() > CORNERS.size() - 3)) {
            throw new BadInputException("The header lacks " + String.join(", ", missing) + ".");
        }
    }

    /** Whether the cells only repeat the header, as happens where files were joined. */
    boolean isRepeatedBy(List<String> cells) {
        return cells.size() == names.size()
                && Stream.of("r", "x1")
                        .anyMatch(name -> cell(cells, name).strip().equalsIgnoreCase(name));
    }

    Stream<String> numberCells(List<String> cells) {
        return Stream.concat(CORNERS.stream(), FAMILY.stream()).map(name -> cell(cells, name));
    }

    String name(List<String> cells, long row) {
        return names.contains("name") ? cell(cells, "name").strip() : String.valueOf(row);
    }

    PointList boundary(List<String> cells, @Nullable DecimalMark mark) {
        if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isBlank())) {
            throw new BadInputException(
                    "The row has " + cells.size() + " cells, but the header has " + names.size() + ".");
        }
        boolean corners = names.containsAll(CORNERS) && !(names.containsAll(FAMILY) && areBlank(cells, CORNERS));
        boolean family = names.containsAll(FAMILY) && !(corners && areBlank(cells, FAMILY));
        if (corners && family) {
            throw new BadInputException("The row is ambiguous: it gives both corners and r, d.");
        }
        List<Length> lengths = (corners ? CORNERS : FAMILY)
                .stream().map(name -> number(cells, name, mark)).toList();
        LengthUnit unit = Length.firstUnit(lengths);
        double[] values =
                lengths.stream().mapToDouble(length -> length.in(unit)).toArray();
        String key = NumberText.normalise(cell(cells, "family"));
        Quadrilateral boundary = corners
                ? Quadrilateral.of(values)
                : (key.isEmpty() ? Family.RULED2 : Keyed.parse(Family.class, "family", key))
                        .boundary(values[0], values[1]);
        return new PointList(boundary.corners(), unit, List.of());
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
        int index = names.indexOf(name);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }
}
