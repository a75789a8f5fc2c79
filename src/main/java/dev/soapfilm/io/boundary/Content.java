package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import dev.soapfilm.wire.drawing.Drawing;
import dev.soapfilm.wire.drawing.Linework;
import dev.soapfilm.wire.drawing.WrittenPrecision;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a reader has found in a file so far. The boundary is its lines, or else its faces' rim, or else its points. */
final class Content {
    private static final Pattern UNIT = Pattern.compile("(?i)\\bunits? *+(?:[=:]|are\\b) *+(\\p{L}++)");

    final WrittenPrecision precision = new WrittenPrecision();
    final Linework lines = new Linework(Linework.Kind.LINES, List.of());
    final Set<String> notices = new LinkedHashSet<>();

    @Nullable
    LengthUnit unit;

    private final Vertices vertices = new Vertices();
    private final Faces faces = new Faces();
    /** For each vertex in the file's list, its number among the different ones. */
    private int[] numbers = new int[16];

    private int listed;
    private boolean joined;

    /** Refuses at once a count in a header that the mesh could not have. */
    static int count(long count, String what, int most) {
        if (count < 0 || count > most) {
            throw new BadInputException("The header counts " + count + " " + what + ", but the limit is " + most + ".");
        }
        return (int) count;
    }

    /** Formats that have no place for a unit may name one in a comment, such as "File units = meters". */
    void comment(String text) {
        Matcher stated = UNIT.matcher(text);
        if (unit == null && text.length() < 200 && stated.find()) {
            unit = LengthUnit.named(stated.group(1));
            if (unit == null && !stated.group(1).matches("(?i)none|unitless")) {
                notices.add("The unit " + NumberText.quote(stated.group(1))
                        + " in a comment is none of mm, cm, m, in and ft, so the lengths have no unit.");
            }
        }
    }

    /** Adds a vertex to the file's list. */
    void vertex(Vec3 point) {
        if (listed == Faces.MAX_CORNERS) {
            throw new BadInputException("The mesh lists more than the limit of " + Faces.MAX_CORNERS + " vertices.");
        } else if (listed == numbers.length) {
            numbers = Arrays.copyOf(numbers, Math.min(Faces.MAX_CORNERS, 2 * listed));
        }
        numbers[listed++] = vertices.number(point);
    }

    int listed() {
        return listed;
    }

    /** The vertex at a place in the list, from 0. */
    Vec3 point(int index) {
        return position(number(index));
    }

    private Vec3 position(int number) {
        return precision.meant(vertices.get(number));
    }

    private int number(int index) {
        if (index < 0 || index >= listed) {
            throw new BadInputException("A face or a line names a vertex that is not there.");
        }
        return numbers[index];
    }

    /** A face of two vertices is a line. */
    void face(int... indices) {
        joined = true;
        if (indices.length == 2) {
            polyline(indices);
        } else {
            faces.add(IntStream.of(indices).map(this::number).toArray());
        }
    }

    void face(List<Vec3> corners) {
        int[] face = new int[corners.size()];
        Arrays.setAll(face, k -> vertices.number(corners.get(k)));
        faces.add(face);
    }

    void polyline(int... indices) {
        joined = true;
        Linework.requireRoom(indices.length - 1);
        lines.polyline(IntStream.of(indices).mapToObj(this::point).toList(), false);
    }

    Drawing drawing() {
        Linework linework = lines;
        if (!lines.isEmpty() && !faces.isEmpty()) {
            notices.add("The file's lines were read, and its faces ignored.");
        } else if (!faces.isEmpty()) {
            linework = faces.rim(this::position);
            if (linework.isEmpty()) {
                throw new BadInputException("The mesh is closed, and has no rim.");
            }
        } else if (lines.isEmpty() && !joined && listed > 2) {
            Linework.requireRoom(listed);
            notices.add("The file has no lines or faces, so its vertices were joined in their order.");
            return Drawing.of(
                    new PointList(
                            IntStream.range(0, listed).mapToObj(this::point).toList(), unit, List.copyOf(notices)),
                    precision);
        }
        return Drawing.of(linework, precision, unit, notices);
    }
}
