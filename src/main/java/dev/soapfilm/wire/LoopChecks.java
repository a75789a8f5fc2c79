package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The part of {@link NetworkChecks} that a solver of single loops needs. */
public final class LoopChecks {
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
                    && loop.at(edge, 0).distanceTo(loop.at(edge, 1)) <= 2 * NetworkChecks.TOUCH * farthest.length()) {
                throw new BadInputException(
                        "The two ends of " + loop.curves().get(edge).place(0) + " coincide; remove one of them.");
            }
        }
    }
}
