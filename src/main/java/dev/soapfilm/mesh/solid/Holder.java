package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.mesh.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rods that hold a printed wire: an arm from each separate piece to a bar, and a stem. A film stays within the
 * convex hull of its wire, so they leave that hull by the shortest way, and close no loop that could catch a film.
 */
final class Holder {
    /** These are shares of the wire's longest side. */
    private static final double BAR_DISTANCE = 0.2;

    private static final double STEM_LENGTH = 0.8;
    private static final double CLEARANCE = 0.05;

    private final List<List<Vec3>> pieces;
    private final List<Rods> rods;
    private final double size;

    /** Each piece is connected. */
    Holder(List<List<Segment>> wire) {
        pieces = wire.stream()
                .map(piece -> piece.stream()
                        .flatMap(segment -> Stream.of(segment.from(), segment.to()))
                        .distinct()
                        .toList())
                .toList();
        rods = wire.stream().map(piece -> new Rods(piece, 0)).toList();
        size = Bounds.of(pieces.stream().flatMap(List::stream)).longestSide();
    }

    /** None for one piece without a stem. */
    List<Segment> segments(boolean stem) {
        List<Segment> segments = new ArrayList<>();
        Vec3 up = Collections.min(directions(), Comparator.comparingDouble(this::cost));
        List<Vec3> tops = new ArrayList<>();
        for (Segment arm : arms(up, pieces.size() > 1 ? BAR_DISTANCE * size : 0)) {
            if (pieces.size() > 1) {
                segments.add(arm);
                tops.stream()
                        .min(Comparator.comparingDouble(arm.to()::distanceTo))
                        .ifPresent(top -> segments.add(new Segment(top, arm.to())));
            }
            tops.add(arm.to());
        }
        if (stem) {
            Vec3 middle = Points.mean(tops);
            Vec3 root = segments.stream()
                    .map(segment -> segment.nearest(middle))
                    .min(Comparator.comparingDouble(middle::distanceTo))
                    .orElse(middle);
            segments.add(new Segment(root, root.plus(STEM_LENGTH * size, up)));
        }
        return segments;
    }

    /** Towards the faces, edges and corners of a cube, and along the axes of the first piece's own plane. */
    private List<Vec3> directions() {
        List<Vec3> directions = new ArrayList<>();
        for (int k = 26; k >= 0; k--) {
            directions.add(new Vec3(k % 3 - 1, k / 3 % 3 - 1, k / 9 - 1));
        }
        directions.sort(Comparator.comparingDouble(Vec3::length));
        List<Vec3> first = pieces.get(0);
        Vec3 centre = Points.mean(first);
        Vec3 along = Collections.max(first, Comparator.comparingDouble(centre::distanceTo))
                .minus(centre);
        Vec3 normal = first.stream()
                .map(point -> point.minus(centre).cross(along))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow();
        directions.addAll(List.of(along, normal));
        return directions.stream()
                .filter(direction -> direction.length() > 0)
                .map(Vec3::unit)
                .toList();
    }

    /** From the highest point of each piece to a plane so far above the highest of all. */
    private List<Segment> arms(Vec3 up, double above) {
        // A slight lean picks the same side of every piece that is level.
        Vec3 leaning = up.plus(1e-6, up.perpendicular());
        List<Vec3> roots = pieces.stream()
                .map(piece -> Collections.max(piece, Comparator.comparingDouble(leaning::dot)))
                .toList();
        double top = roots.stream().mapToDouble(up::dot).max().orElseThrow() + above;
        return roots.stream()
                .map(root -> new Segment(root, root.plus(top - up.dot(root), up)))
                .toList();
    }

    /** Worst is an arm that meets another piece, then a long one. Beyond that, a wire is best dipped lengthwise. */
    private double cost(Vec3 up) {
        List<Segment> arms = arms(up, 0);
        double cost = 0;
        for (int k = 0; k < arms.size(); k++) {
            Segment arm = arms.get(k);
            cost += arm.from().distanceTo(arm.to()) / size;
            for (int other = 0; other < arms.size(); other++) {
                Rods piece = rods.get(other);
                if (other != k
                        && IntStream.rangeClosed(1, 24)
                                .anyMatch(step ->
                                        piece.level(arm.from().towards(arm.to(), step / 24.0)) < CLEARANCE * size)) {
                    cost += 2;
                }
            }
        }
        double depth = pieces.stream()
                .flatMap(List::stream)
                .mapToDouble(point -> up.dot(arms.get(0).to().minus(point)))
                .max()
                .orElseThrow();
        return cost - 0.01 * Math.rint(20 * depth / size) / 20;
    }
}
