package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.PointList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins lines, or else the rim of faces, into closed loops. */
final class Outline {
    private final Map<Vec3, Integer> numbers = new HashMap<>();
    private final List<Vec3> points = new ArrayList<>();
    private final Map<Side, Integer> lines = new LinkedHashMap<>();
    private final Map<Side, Integer> sides = new LinkedHashMap<>();
    private int faces;

    private record Side(int from, int to) {}

    void line(Vec3 from, Vec3 to) {
        add(lines, from, to);
    }

    void face(List<Vec3> corners) {
        faces++;
        for (int k = 0; k < corners.size(); k++) {
            add(sides, corners.get(k), corners.get((k + 1) % corners.size()));
        }
    }

    private void add(Map<Side, Integer> counts, Vec3 from, Vec3 to) {
        int a = number(from);
        int b = number(to);
        if (a != b) {
            counts.merge(counts.containsKey(new Side(b, a)) ? new Side(b, a) : new Side(a, b), 1, Integer::sum);
        }
    }

    /** Ends meet if they agree to nine decimals, which absorbs rounding and the sign of zero. */
    private int number(Vec3 point) {
        Vec3 key = new Vec3(
                Math.rint(point.x() * 1e9) + 0.0, Math.rint(point.y() * 1e9) + 0.0, Math.rint(point.z() * 1e9) + 0.0);
        return numbers.computeIfAbsent(key, unused -> {
            points.add(point);
            return points.size() - 1;
        });
    }

    List<PointList> loops(@Nullable LengthUnit unit) {
        sides.values().removeIf(count -> count > 1);
        Map<Integer, List<Integer>> neighbours = new LinkedHashMap<>();
        for (Side side : (lines.isEmpty() ? sides : lines).keySet()) {
            neighbours.computeIfAbsent(side.from, unused -> new ArrayList<>()).add(side.to);
            neighbours.computeIfAbsent(side.to, unused -> new ArrayList<>()).add(side.from);
        }
        neighbours.forEach((point, others) -> {
            if (others.size() != 2) {
                Vec3 p = points.get(point);
                throw new BadInputException("The boundary " + (others.size() == 1 ? "is open" : "branches") + " at ("
                        + p.x() + ", " + p.y() + ", " + p.z() + ").");
            }
        });
        List<String> notices = faces > 0 && !lines.isEmpty()
                ? List.of("The file's lines were read, and its faces ignored.")
                : List.of();
        List<PointList> loops = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int first : neighbours.keySet()) {
            List<Vec3> loop = new ArrayList<>();
            for (int at = first; seen.add(at); ) {
                loop.add(points.get(at));
                List<Integer> next = neighbours.getOrDefault(at, List.of());
                at = next.get(seen.contains(next.get(0)) ? 1 : 0);
            }
            if (!loop.isEmpty() && loops.size() == 2) {
                Vec3 p = loop.get(0);
                throw new BadInputException("There are more than two loops; a third passes through (" + p.x() + ", "
                        + p.y() + ", " + p.z() + ").");
            } else if (!loop.isEmpty()) {
                loops.add(new PointList(loop.size() > 4 ? corners(loop) : loop, unit, notices));
            }
        }
        if (loops.isEmpty()) {
            throw new BadInputException(
                    faces > 0 ? "The mesh is closed, and has no rim." : "It holds no lines or faces.");
        }
        return loops;
    }

    /** Drops the points along straight wires, unless that would move a curve that is merely sampled finely. */
    private static List<Vec3> corners(List<Vec3> loop) {
        int count = loop.size();
        List<Vec3> kept = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Vec3 before = loop.get(k).minus(loop.get((k + count - 1) % count)).unit();
            Vec3 after = loop.get((k + 1) % count).minus(loop.get(k)).unit();
            if (before.distanceTo(after) > 1e-7) {
                kept.add(loop.get(k));
            }
        }
        return kept.size() < 3 ? loop : kept;
    }
}
