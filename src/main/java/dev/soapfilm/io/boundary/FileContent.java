package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import dev.soapfilm.wire.drawing.Drawing;
import dev.soapfilm.wire.drawing.Linework;
import dev.soapfilm.wire.drawing.WrittenPrecision;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a reader has found in a file so far. The boundary is its lines, or else its faces' rim, or else its points. */
final class FileContent {
    private static final Pattern UNIT = Pattern.compile("(?i)\\bunits? *+(?:[=:]|are\\b) *+(\\p{L}++)");

    final WrittenPrecision precision = new WrittenPrecision();
    final Linework lines = new Linework();
    final Set<String> notices = new LinkedHashSet<>();

    @Nullable
    LengthUnit unit;

    private final VertexTable vertices = new VertexTable();
    private final FaceList faces = new FaceList();
    /** For each vertex in the file's list, its number among the different ones. */
    private int[] numbers = new int[16];

    private int listed;
    /** Whether any face or line has named vertices, even one of no size. */
    private boolean joined;

    /** A count from a header, which is refused at once if it is over the limit. */
    static int count(long count, String what, int most) {
        if (count < 0 || count > most) {
            throw new BadInputException("The header counts " + count + " " + what + ", but the limit is " + most + ".");
        }
        return (int) count;
    }

    /** Takes the unit from a comment such as "File units = meters", for formats that have no other place for it. */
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

    /** The point whose x is the word at {@code first}. */
    Vec3 parsePoint(List<String> words, int first) {
        if (words.size() < first + 3) {
            throw new BadInputException("A point lacks a coordinate.");
        }
        return new Vec3(
                precision.note(Tokenizer.decimal(words.get(first))),
                precision.note(Tokenizer.decimal(words.get(first + 1))),
                precision.note(Tokenizer.decimal(words.get(first + 2))));
    }

    /** The point that the next three floats give. */
    Vec3 readPoint(ByteBuffer in) {
        return new Vec3(precision.note(in.getFloat()), precision.note(in.getFloat()), precision.note(in.getFloat()));
    }

    /** Adds a vertex to the file's list. */
    void vertex(Vec3 point) {
        if (listed == FaceList.MAX_CORNERS) {
            throw new BadInputException("The mesh lists more than the limit of " + FaceList.MAX_CORNERS + " vertices.");
        } else if (listed == numbers.length) {
            numbers = Arrays.copyOf(numbers, Math.min(FaceList.MAX_CORNERS, 2 * listed));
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

    /** Adds a face by its vertices' places in the list. A face of two vertices is a line. */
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
