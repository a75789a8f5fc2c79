package dev.soapfilm.solve.periodic;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.text.Digits;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recovers the corners of a crystal's patch from rounded ones. The axes of a crystal's half turns that can close a skew
 * quadrilateral run along the edges and face diagonals of one cube.
 */
final class ExactCorners {
    private static final List<Vec3> AXES = IntStream.range(0, 27)
            .mapToObj(k -> new Vec3(k % 3 - 1, Math.floorDiv(k, 3) % 3 - 1, Math.floorDiv(k, 9) - 1))
            .filter(axis -> axis.dot(axis) == 1 || axis.dot(axis) == 2)
            .map(Vec3::unit)
            .toList();

    /** Corners that would move further than this share of the diameter were not meant as a crystal's. */
    private static final double REACH = 0.03;

    private ExactCorners() {}

    /** The nearest boundary whose wires run along such axes, if one is close. */
    static Optional<Quadrilateral> near(Quadrilateral typed) {
        double cosine = wire(typed, 0).unit().dot(wire(typed, 1).unit());
        // By the cube's symmetry, the first wire can be taken along one edge or one diagonal.
        return Stream.of(Vec3.X, new Vec3(1, 1, 0).unit())
                .flatMap(first -> AXES.stream()
                        .filter(second -> Math.abs(first.dot(second) - cosine) < 0.1 && Math.abs(cosine) < 0.8)
                        .flatMap(second -> along(typed, first, second).stream()))
                .min(Comparator.comparingDouble(exact -> distance(typed, exact)));
    }

    /** The furthest that a corner moves. */
    static double distance(Quadrilateral one, Quadrilateral other) {
        return IntStream.range(0, 4)
                .mapToDouble(k -> one.corner(k).distanceTo(other.corner(k)))
                .max()
                .orElseThrow();
    }

    /** Turns the cube so that two of its axes lie along the first two wires, and takes its nearest axis for each wire. */
    private static Optional<Quadrilateral> along(Quadrilateral typed, Vec3 first, Vec3 second) {
        List<Vec3> from = frame(first, second);
        List<Vec3> to = frame(wire(typed, 0).unit(), wire(typed, 1).unit());
        List<Vec3> axes = AXES.stream()
                .map(axis -> to.get(0)
                        .times(axis.dot(from.get(0)))
                        .plus(axis.dot(from.get(1)), to.get(1))
                        .plus(axis.dot(from.get(2)), to.get(2)))
                .toList();
        Vec3[] directions = new Vec3[4];
        Arrays.setAll(directions, k -> Collections.max(axes, Comparator.comparingDouble(wire(typed, k)::dot)));
        double[] lengths = new double[4];
        Arrays.setAll(lengths, k -> wire(typed, k).dot(directions[k]));
        // Gradient steps on the square of the gap change the lengths as little as closing the loop allows.
        for (int round = 0; round < 600; round++) {
            Vec3 gap = Vec3.ZERO;
            for (int k = 0; k < 4; k++) {
                gap = gap.plus(lengths[k], directions[k]);
            }
            for (int k = 0; k < 4; k++) {
                lengths[k] -= 0.45 * gap.dot(directions[k]);
            }
        }
        Vec3[] corners = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
        Vec3 shift = typed.centre();
        for (int k = 1; k < 4; k++) {
            corners[k] = corners[k - 1].plus(lengths[k - 1], directions[k - 1]);
            shift = shift.plus(-0.25, corners[k]);
        }
        for (int k = 0; k < 4; k++) {
            corners[k] = corners[k].plus(shift);
            if (!(corners[k].distanceTo(typed.corner(k)) < REACH * typed.diameter()
                    && Bounds.of(Stream.of(corners[k])).reach() <= Quadrilateral.MAX_COORDINATE)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Quadrilateral(corners[0], corners[1], corners[2], corners[3]));
    }

    private static List<Vec3> frame(Vec3 first, Vec3 second) {
        return List.of(
                first.plus(second).unit(),
                first.minus(second).unit(),
                first.cross(second).unit());
    }

    private static Vec3 wire(Quadrilateral boundary, int wire) {
        return boundary.corner(wire + 1).minus(boundary.corner(wire));
    }

    /** Carries a point along as the typed wires move onto the exact ones: each wire's move, weighted by 1 / distance². */
    static Vec3 carry(Vec3 point, Quadrilateral typed, Quadrilateral exact) {
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (int k = 0; k < 4; k++) {
            Segment wire = new Segment(typed.corner(k), typed.corner(k + 1));
            Vec3 foot = wire.nearest(point);
            double weight = 1 / (Math.pow(foot.distanceTo(point) / typed.diameter(), 2) + 1e-30);
            sum = sum.plus(
                    weight,
                    exact.corner(k)
                            .towards(exact.corner(k + 1), wire.shareNearest(point))
                            .minus(foot));
            total += weight;
        }
        return point.plus(1 / total, sum);
    }

    /** The corners as the option --corners takes them. */
    static String describe(Quadrilateral exact) {
        return exact.corners().stream()
                .map(corner -> IntStream.range(0, 3)
                        .mapToObj(axis -> Digits.toPlace(corner.coordinate(axis), 1e-7 * exact.diameter()))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining(" "));
    }
}
