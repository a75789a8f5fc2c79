package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Places;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The checks that are left until a wire is solved. */
public final class LoopChecks {
    private static final int STRETCHES = 96;

    /** Wires closer than this share of their size touch. */
    private static final double TOUCH = 1e-9;

    private LoopChecks() {}

    /** Refuses a loop that is a point or a line, or has an edge of no length. */
    public static void requireSpan(Loop loop) {
        int count = loop.edges() * Math.max(2, 31 / loop.edges());
        List<Vec3> points = IntStream.range(0, count)
                .mapToObj(k -> loop.at((double) k / count).minus(loop.at(0)))
                .toList();
        Vec3 farthest = Collections.max(points, Comparator.comparingDouble(Vec3::length));
        double rounding = 8 * Math.ulp(farthest.length() + loop.at(0).length());
        if (farthest.length() < 1 / Quadrilateral.MAX_COORDINATE
                || points.stream()
                        .allMatch(point -> point.cross(farthest.unit()).length() <= rounding)) {
            throw new BadInputException("The wire lies on one straight line, so it spans no surface.");
        }
        for (int edge = 0; edge < loop.edges(); edge++) {
            if (loop.isStraight(edge)
                    && loop.at(edge, 0).distanceTo(loop.at(edge, 1)) <= 2 * TOUCH * farthest.length()) {
                throw new BadInputException(
                        "The two ends of " + loop.curves().get(edge).place(0) + " coincide; remove one of them.");
            }
        }
    }

    /** Refuses loops that cross or touch themselves or each other. */
    public static void requireApart(List<Loop> loops, double size) {
        List<Stretch> all = new ArrayList<>();
        for (Loop loop : loops) {
            int first = all.size();
            for (int edge = 0; edge < loop.edges(); edge++) {
                int count = loop.isStraight(edge) ? 1 : Math.max(4, STRETCHES / loop.edges());
                for (int k = 0; k < count; k++) {
                    all.add(Stretch.of(loop, edge, (double) k / count, (k + 1.0) / count));
                }
            }
            for (int i = first; i < all.size(); i++) {
                for (int j = 0; j < i; j++) {
                    if (j < first || (j < i - 1 && (j > first || i < all.size() - 1))) {
                        requireApart(all.get(j), all.get(i), size, 0);
                    }
                }
            }
        }
    }

    private static void requireApart(Stretch one, Stretch other, double size, int depth) {
        double slack = one.sag() + other.sag();
        Vec3 a = one.end().minus(one.start()), b = other.end().minus(other.start());
        Vec3 apart = other.start().minus(one.start());
        if (apart.length() > a.length() + b.length() + slack + TOUCH * size) {
            return;
        }
        Vec3 normal = a.cross(b);
        double s = clamp(apart.cross(b).dot(normal) / normal.dot(normal));
        double t = clamp(a.times(s).minus(apart).dot(b) / b.dot(b));
        s = clamp(apart.plus(t, b).dot(a) / a.dot(a));
        if (a.times(s).distanceTo(apart.plus(t, b)) > slack + TOUCH * size) {
            return;
        }
        if (slack <= TOUCH * size || depth > 24) {
            throw new BadInputException(
                    (one.loop().equals(other.loop()) ? "The wire crosses itself at " : "The two loops meet at ")
                            + Places.text(one.start().plus(s, a), size) + ", where " + one.place(s) + " meets "
                            + other.place(t) + ".");
        }
        Stretch bent = one.sag() > other.sag() ? one : other;
        double middle = (bent.from() + bent.to()) / 2;
        for (Stretch half : List.of(
                Stretch.of(bent.loop(), bent.edge(), bent.from(), middle),
                Stretch.of(bent.loop(), bent.edge(), middle, bent.to()))) {
            requireApart(one.sag() > other.sag() ? half : one, one.sag() > other.sag() ? other : half, size, depth + 1);
        }
    }

    /** NaN, from parallel or empty chords, counts as 0. */
    private static double clamp(double share) {
        return share > 0 ? Math.min(1, share) : 0;
    }

    /** Part of an edge, which keeps within {@code sag} of its chord. */
    private record Stretch(Loop loop, int edge, double from, double to, Vec3 start, Vec3 end, double sag) {
        static Stretch of(Loop loop, int edge, double from, double to) {
            Vec3 start = loop.at(edge, from), end = loop.at(edge, to);
            double sag = 0;
            for (int k = 1; k <= 2; k++) {
                sag += 1.5 * loop.at(edge, from + (to - from) * k / 3).distanceTo(start.towards(end, k / 3.0));
            }
            return new Stretch(loop, edge, from, to, start, end, sag);
        }

        String place(double share) {
            return loop.curves().get(edge).place(from + share * (to - from));
        }
    }
}
