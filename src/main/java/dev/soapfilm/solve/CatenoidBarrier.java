package dev.soapfilm.solve;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.wire.FlatArea;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Sampling;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves that no tube joins two loops. By the maximum principle a catenoid cannot touch a film from one side, so there
 * is no tube if a catenoid round both loops can close its neck between them without touching either. For circles on one
 * axis this is sharp (J. C. C. Nitsche, "A necessary criterion for the existence of certain minimal surfaces", Journal of
 * Mathematics and Mechanics 13, 1964).
 */
public final class CatenoidBarrier {
    private static final int SAMPLES = 96;

    /** Each catenoid's neck is this share of the last one's. */
    private static final double NARROWING = 0.98;

    /** The room, as a share of the neck's radius, that makes sure of the catenoids between those that are tried. */
    private static final double CLEARANCE = 2e-4;

    private CatenoidBarrier() {}

    /** A point by its distance from an axis, and by how far it lies along that towards the other loop. */
    private record Cylindrical(double radius, double height) {}

    /** False means only that no proof was found. */
    public static boolean forbidsTube(Loop one, Loop other) {
        List<Vec3> first = samples(one), second = samples(other);
        Vec3 from = Points.mean(first), to = Points.mean(second);
        if (areSideBySide(first, second, FlatArea.normal(one))) {
            return true;
        }
        for (Vec3 direction : List.of(to.minus(from).unit(), FlatArea.normal(one), FlatArea.normal(other))) {
            Vec3 axis = direction.times(Math.signum(direction.dot(to.minus(from))));
            for (Vec3 origin : List.of(from.towards(to, 0.5), from, to)) {
                if (canClose(about(origin, axis, first), about(origin, axis.times(-1), second))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Vec3> samples(Loop loop) {
        int least = loop.edges() * Math.max(4, SAMPLES / loop.edges());
        int count = Sampling.segments(loop::at, least, 3e-4);
        return IntStream.range(0, count)
                .mapToObj(k -> loop.at((double) k / count))
                .toList();
    }

    /** A film on loops in one plane lies in that plane, so it can join them only if one is inside the other. */
    private static boolean areSideBySide(List<Vec3> first, List<Vec3> second, Vec3 normal) {
        Bounds bounds = Bounds.of(first).with(Bounds.of(second));
        double rounding = 1e-12 * bounds.longestSide() + 8 * Math.ulp(bounds.reach());
        return Stream.concat(first.stream(), second.stream())
                        .allMatch(point -> Math.abs(point.minus(first.get(0)).dot(normal)) <= rounding)
                && normal.length() > 0
                && !surrounds(first, second.get(0), normal)
                && !surrounds(second, first.get(0), normal);
    }

    private static boolean surrounds(List<Vec3> polygon, Vec3 point, Vec3 normal) {
        double winding = 0;
        for (int k = 0; k < polygon.size(); k++) {
            Vec3 from = polygon.get(k).minus(point),
                    to = polygon.get((k + 1) % polygon.size()).minus(point);
            winding += Math.atan2(from.cross(to).dot(normal), from.dot(to));
        }
        return Math.abs(winding) > Math.PI;
    }

    private static List<Cylindrical> about(Vec3 origin, Vec3 axis, List<Vec3> points) {
        return points.stream()
                .map(point -> point.minus(origin))
                .map(offset -> new Cylindrical(offset.cross(axis).length(), offset.dot(axis)))
                .toList();
    }

    /** Whether there is room between the loops for a catenoid with a neck of every radius. */
    private static boolean canClose(List<Cylindrical> first, List<Cylindrical> second) {
        double gap = -highest(first) - highest(second);
        if (!(gap > 0)) {
            return false;
        }
        double widest = Math.max(widest(first), widest(second));
        double neck = Math.min(widest(first), widest(second));
        // A catenoid gets flatter as its neck narrows past half the radius, so once it fits the gap all later ones do.
        while (neck > widest / 2 || 2 * rise(widest, neck) > gap) {
            if (lowestNeck(first, neck) + lowestNeck(second, neck) > -CLEARANCE * neck) {
                return false;
            }
            neck *= NARROWING;
        }
        return true;
    }

    private static double highest(List<Cylindrical> loop) {
        return loop.stream().mapToDouble(Cylindrical::height).max().orElseThrow();
    }

    private static double widest(List<Cylindrical> loop) {
        return loop.stream().mapToDouble(Cylindrical::radius).max().orElseThrow();
    }

    /** The least height of the neck at which the catenoid clears a loop below it. */
    private static double lowestNeck(List<Cylindrical> loop, double neck) {
        double lowest = Double.NEGATIVE_INFINITY;
        for (Cylindrical point : loop) {
            if (point.radius() >= neck) {
                lowest = Math.max(lowest, point.height() + rise(point.radius(), neck));
            }
        }
        return lowest;
    }

    /** How far from its neck the catenoid r = neck cosh(z / neck) reaches a radius. */
    private static double rise(double radius, double neck) {
        double ratio = radius / neck;
        return neck * Math.log(ratio + Math.sqrt(ratio * ratio - 1));
    }
}
