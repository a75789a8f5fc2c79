package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points in boundary order, the unit that they are in if one was named, and what the user should know of the reading. */
public record PointList(List<Vec3> points, @Nullable LengthUnit unit, List<String> notices) {
    public PointList {
        points = List.copyOf(points);
        notices = List.copyOf(notices);
    }

    /**
     * The points as four corners.
     *
     * @throws BadInputException if there are more or fewer
     */
    public Quadrilateral quadrilateral() {
        if (points.size() != 4) {
            throw new BadInputException("Four corners are needed, but there are " + points.size() + ".");
        }
        return new Quadrilateral(points.get(0), points.get(1), points.get(2), points.get(3));
    }

    /**
     * The points from rows of two or three lengths. A last point that repeats the first is dropped, except as the
     * fourth: that is a quadrilateral with a wire of no length.
     */
    static PointList of(List<List<Length>> rows, @Nullable LengthUnit unit, List<String> remarks) {
        List<Vec3> points = new ArrayList<>();
        for (List<Length> row : rows) {
            Vec3 point = new Vec3(
                    row.get(0).in(unit),
                    row.get(1).in(unit),
                    row.size() > 2 ? row.get(2).in(unit) : 0);
            if (!point.isFinite()) {
                throw new BadInputException("Point " + (points.size() + 1) + " is too large for its unit.");
            }
            points.add(point);
        }
        if (points.size() > 4) {
            // A formula sampled from 0 to 2 pi returns to its start only to within rounding.
            Vec3 first = points.get(0);
            double size = points.stream().mapToDouble(first::distanceTo).max().orElse(0);
            if (first.distanceTo(points.get(points.size() - 1)) <= 1e-13 * size) {
                points.remove(points.size() - 1);
            }
        }
        List<String> notices = new ArrayList<>(remarks);
        List<Length> all = rows.stream().flatMap(List::stream).toList();
        if (unit != null
                && all.stream().anyMatch(length -> length.unit() != null && length.unit() != unit)
                && all.stream().anyMatch(length -> length.unit() == null && length.value() != 0)) {
            notices.add("Numbers with no unit were taken to be in " + unit.key() + ", the first unit named.");
        }
        return new PointList(points, unit, notices);
    }
}
