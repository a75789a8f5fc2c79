package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Places;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.AabbTree;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.text.PlainWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The checks that are left until a wire is solved, since one that is being edited may pass through any shape. */
public final class NetworkChecks {
    private static final int STRETCHES_IN_A_LOOP = 96;

    /** Wires closer than this share of their size touch. */
    static final double TOUCH = 1e-9;

    private final Network wire;
    private final double size;

    private NetworkChecks(Network wire) {
        this.wire = wire;
        size = wire.diameter();
    }

    /** Refuses a wire that spans nothing, has an edge of no length, or crosses or touches itself without a corner. */
    public static void requireSound(Network wire) {
        if (!wire.edges().isEmpty()) {
            NetworkChecks checks = new NetworkChecks(wire);
            wire.loops().forEach(LoopChecks::requireSpan);
            checks.requireSpan();
            checks.requireApart();
        }
    }

    /** What the user should know of the edges that can bear no film, or nothing. */
    public static String looseEnds(Network wire) {
        List<String> names = IntStream.range(0, wire.corners().size())
                .filter(corner -> wire.degree(corner) < 2)
                .mapToObj(corner -> name(wire, corner))
                .toList();
        return names.isEmpty()
                ? ""
                : names.size() == 1
                        ? "The loose end at " + names.get(0) + " stays bare."
                        : "The loose ends at " + PlainWords.some(names, 6) + " stay bare.";
    }

    private static String name(Network wire, int index) {
        Network.Corner corner = wire.corners().get(index);
        return corner.name().isEmpty() ? Places.text(corner.position(), wire.diameter()) : corner.name();
    }

    private void requireSpan() {
        if (size < 1 / Quadrilateral.MAX_COORDINATE) {
            throw new BadInputException("The wire must be at least 1e-60 across.");
        }
        PointGrid grid = new PointGrid(wire.corners().get(0).position(), TOUCH * size);
        for (int corner = 0; corner < wire.corners().size() && wire.hasBranches(); corner++) {
            Vec3 at = wire.corners().get(corner).position();
            List<Integer> near = grid.near(at);
            if (!near.isEmpty()) {
                throw new BadInputException("Corners " + name(wire, near.get(0)) + " and " + name(wire, corner)
                        + " of the frame are in the same place.");
            }
            grid.add(at);
        }
        List<Vec3> points = wire.points();
        Vec3 along = Collections.max(points, Comparator.comparingDouble(points.get(0)::distanceTo))
                .minus(points.get(0))
                .unit();
        if (wire.hasBranches()
                && points.stream()
                        .allMatch(
                                point -> point.minus(points.get(0)).cross(along).length() <= TOUCH * size)) {
            throw new BadInputException("The frame's corners lie on one line, so they span no film.");
        }
    }

    private void requireApart() {
        List<EdgeInterval> all = new ArrayList<>();
        int joints = wire.corners().size();
        for (Edge edge : wire.edges()) {
            int count = edge.isStraight()
                    ? 1
                    : Math.max(
                            4,
                            STRETCHES_IN_A_LOOP
                                    / (edge.from() == edge.to()
                                            ? 1
                                            : wire.edges().size()));
            for (int k = 0; k < count; k++) {
                int first = k == 0 ? edge.from() : joints - 1;
                all.add(EdgeInterval.of(
                        edge, (double) k / count, (k + 1.0) / count, first, k == count - 1 ? edge.to() : joints++));
            }
        }
        AabbTree tree = new AabbTree(all.size(), k -> all.get(k).bounds());
        for (int k = 0; k < all.size(); k++) {
            int later = k;
            tree.anyMeeting(all.get(k).bounds().widened(TOUCH * size), earlier -> {
                if (earlier < later) {
                    requireApart(all.get(earlier), all.get(later));
                }
                return false;
            });
        }
    }

    private void requireApart(EdgeInterval one, EdgeInterval other) {
        if (!one.adjoins(other)) {
            requireApart(one, other, 0);
        } else if (one.edge().isStraight() && other.edge().isStraight() && (one.holds(other) || other.holds(one))) {
            throw new BadInputException(
                    "The wire runs over itself, where " + one.place(0.5) + " lies along " + other.place(0.5) + ".");
        }
    }

    private void requireApart(EdgeInterval one, EdgeInterval other, int depth) {
        double slack = one.sag() + other.sag();
        Vec3 a = one.end().minus(one.start());
        Vec3 b = other.end().minus(other.start());
        Vec3 apart = other.start().minus(one.start());
        Vec3 normal = a.cross(b);
        double s = clamp(apart.cross(b).dot(normal) / normal.dot(normal));
        double t = clamp(a.times(s).minus(apart).dot(b) / b.dot(b));
        s = clamp(apart.plus(t, b).dot(a) / a.dot(a));
        if (a.times(s).distanceTo(apart.plus(t, b)) > slack + TOUCH * size) {
            return;
        }
        if (slack <= TOUCH * size || depth > 24) {
            boolean same = wire.component(one.edge()) == wire.component(other.edge());
            throw new BadInputException((same ? "The wire crosses itself at " : "The two loops meet at ")
                    + Places.text(one.start().plus(s, a), size) + ", where " + one.place(s) + " meets " + other.place(t)
                    + "."
                    + (wire.hasBranches() ? " Put a corner there, or move them apart." : ""));
        }
        if (one.sag() > other.sag()) {
            one.halves().forEach(half -> requireApart(half, other, depth + 1));
        } else {
            other.halves().forEach(half -> requireApart(one, half, depth + 1));
        }
    }

    /** Clamps to the range from 0 to 1. NaN, from parallel or empty chords, counts as 0. */
    private static double clamp(double share) {
        return share > 0 ? Math.min(1, share) : 0;
    }

    /**
     * Part of an edge, which keeps within {@code sag} of its chord. Intervals that follow each other share a joint's
     * number.
     */
    private record EdgeInterval(
            Edge edge, double from, double to, int firstJoint, int lastJoint, Vec3 start, Vec3 end, double sag) {
        static EdgeInterval of(Edge edge, double from, double to, int firstJoint, int lastJoint) {
            Vec3 start = edge.at(from);
            Vec3 end = edge.at(to);
            double sag = 0;
            for (int k = 1; k <= 2; k++) {
                sag += 1.5 * edge.at(from + (to - from) * k / 3).distanceTo(start.towards(end, k / 3.0));
            }
            return new EdgeInterval(edge, from, to, firstJoint, lastJoint, start, end, sag);
        }

        List<EdgeInterval> halves() {
            double middle = (from + to) / 2;
            return List.of(of(edge, from, middle, firstJoint, lastJoint), of(edge, middle, to, firstJoint, lastJoint));
        }

        Bounds bounds() {
            return Bounds.of(List.of(start, end)).widened(sag);
        }

        boolean adjoins(EdgeInterval other) {
            return firstJoint == other.firstJoint
                    || firstJoint == other.lastJoint
                    || lastJoint == other.firstJoint
                    || lastJoint == other.lastJoint;
        }

        /** Whether the other's chord lies on this one's. */
        boolean holds(EdgeInterval other) {
            Segment chord = new Segment(start, end);
            return Math.max(chord.distanceTo(other.start), chord.distanceTo(other.end))
                    <= TOUCH * start.distanceTo(end);
        }

        String place(double share) {
            return edge.curve().place(from + share * (to - from));
        }
    }
}
