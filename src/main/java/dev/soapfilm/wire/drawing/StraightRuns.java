package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.wire.Turns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Parts a chain of points into runs that are straight to within a tolerance. See D. H. Douglas and T. K. Peucker,
 * "Algorithms for the reduction of the number of points required to represent a digitized line or its caricature", The
 * Canadian Cartographer, 1973.
 *
 * <p>A finely sampled curve has such runs too. It is told from a polygon by turning no more between them than the
 * tolerance can hide.
 */
final class StraightRuns {
    /** A curve turns by up to 4 d / L beside a run of length L that keeps within d of it, and rounding adds more. */
    private static final double HIDDEN_TURN = 8;
    /** The method is quadratic on zigzags, which have nothing to merge, so it gives up after so many passes. */
    private static final int MOST_PASSES = 100;

    private final List<Vec3> points;
    private final boolean closed;
    private final Tolerance tolerance;
    /** The ascending indices at which runs end. On a loop they go on past the last point, to the first end again. */
    private final List<Integer> ends = new ArrayList<>();

    StraightRuns(List<Vec3> points, boolean closed, Tolerance tolerance) {
        this.points = points;
        this.closed = closed;
        this.tolerance = tolerance;
        // The point that is farthest from another cannot lie within a straight run.
        int first = closed ? farthest(0, points.size(), new Segment(point(0), point(0))) : 0;
        Deque<Integer> ahead = new ArrayDeque<>(List.of(closed ? first + points.size() : points.size() - 1));
        ends.add(first);
        long work = 0;
        while (!ahead.isEmpty()) {
            int from = ends.get(ends.size() - 1);
            int to = ahead.element();
            work += to - from;
            if (to > from + 1 && work > (long) MOST_PASSES * points.size()) {
                ends.add(from + 1);
            } else if (!isStraight(from, to)) {
                ahead.push(farthest(from + 1, to, new Segment(point(from), point(to))));
            } else {
                // A side that is parallel to a chord may have been parted anywhere.
                if (ends.size() > 1 && isStraight(ends.get(ends.size() - 2), to)) {
                    ends.remove(ends.size() - 1);
                }
                ends.add(ahead.pop());
            }
        }
    }

    private Vec3 point(int index) {
        return points.get(index % points.size());
    }

    private int farthest(int from, int to, Segment chord) {
        return IntStream.range(from, to)
                .boxed()
                .max(Comparator.comparingDouble(k -> chord.distanceTo(point(k))))
                .orElseThrow();
    }

    private boolean isStraight(int from, int to) {
        Segment chord = new Segment(point(from), point(to));
        return IntStream.range(from + 1, to).allMatch(k -> tolerance.explains(point(k).minus(chord.nearest(point(k)))));
    }

    int count() {
        return ends.size() - 1;
    }

    /** Whether the chain turns more at the end with this number than a smooth curve could. */
    private boolean isCorner(int end) {
        if (count() == 1 || (!closed && (end == 0 || end == count()))) {
            return !closed;
        }
        Vec3 before = point(ends.get(Math.floorMod(end - 1, count())));
        Vec3 at = point(ends.get(end));
        Vec3 after = point(ends.get(end % count() + 1));
        return Turns.at(before, at, after)
                > HIDDEN_TURN * tolerance.reach() * (1 / at.distanceTo(before) + 1 / at.distanceTo(after));
    }

    /** The ascending indices of the true corners. */
    List<Integer> corners() {
        return IntStream.rangeClosed(0, count())
                .filter(this::isCorner)
                .mapToObj(end -> ends.get(end) % points.size())
                .distinct()
                .sorted()
                .toList();
    }

    /** The points without those along the straight wires between true corners. */
    List<Vec3> merged() {
        boolean[] dropped = new boolean[points.size()];
        for (int run = 0; run < count(); run++) {
            if (isCorner(run) && isCorner(run + 1)) {
                IntStream.range(ends.get(run) + 1, ends.get(run + 1)).forEach(k -> dropped[k % points.size()] = true);
            }
        }
        List<Vec3> kept = IntStream.range(0, points.size())
                .filter(k -> !dropped[k])
                .mapToObj(points::get)
                .toList();
        return closed && kept.size() < 3 ? points : kept;
    }
}
