package dev.soapfilm.bench;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solve.ReferenceWires;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

/** A random wire like those of the reference table, and the same wire run backwards, which gets another grid. */
record SeededWire(Kind kind, Wire wire, Wire backwards) {
    enum Kind {
        POLYGON,
        ARCS,
        SPLINE,
        CURVE,
        TWO_RINGS,
        TWO_POLYGONS
    }

    /** Half are polygons, as in the table. */
    static SeededWire of(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int corners = 5 + random.nextInt(6);
        List<Vec3> points = ((Wire.Polygon) ReferenceWires.seeded(seed, corners)).corners();
        return switch (seed % 10) {
            case 0 -> arcs(random);
            case 1 -> new SeededWire(Kind.SPLINE, Wire.spline(points), Wire.spline(reversed(points)));
            case 2 -> curve(random);
            case 3 -> twoRings(random);
            case 4 -> twoPolygons(random);
            default -> new SeededWire(Kind.POLYGON, Wire.polygon(points), Wire.polygon(reversed(points)));
        };
    }

    private static SeededWire arcs(SplittableRandom random) {
        List<Vec3> corners = ring(random, 4, 0, 0.4);
        Wire.Polygon wire = Wire.polygon(corners);
        Wire.Polygon backwards = Wire.polygon(reversed(corners));
        int first = random.nextInt(4);
        for (int edge = first; edge < 4; edge++) {
            Vec3 middle = corners.get(edge).plus(corners.get((edge + 1) % 4)).times(0.5);
            Vec3 through = middle.times(random.nextDouble(0.85, 1.15)).plus(random.nextDouble(-0.5, 0.5), Vec3.Z);
            wire = wire.withArc(edge, through);
            backwards = backwards.withArc(Math.floorMod(2 - edge, 4), through);
        }
        return new SeededWire(Kind.ARCS, wire, backwards);
    }

    private static SeededWire curve(SplittableRandom random) {
        double[] c = random.doubles(6, -1, 1).toArray();
        DoubleFunction<Vec3> curve = t -> {
            double radius = 1 + 0.2 * c[0] * cos(2 * t) + 0.1 * c[1] * sin(3 * t);
            double z = 0.5 * c[2] * cos(2 * t + PI * c[3]) + 0.3 * c[4] * cos(3 * t + PI * c[5]);
            return new Vec3(radius * cos(t), radius * sin(t), z);
        };
        return new SeededWire(Kind.CURVE, Wire.curve(curve), Wire.curve(t -> curve.apply(1 - t)));
    }

    private static SeededWire twoRings(SplittableRandom random) {
        double[] c = random.doubles(4, -1, 1).toArray();
        DoubleFunction<Vec3> upper = t ->
                new Vec3(0.15 * c[0] + (1 + 0.2 * c[1]) * cos(t), sin(t), 0.7 + 0.25 * c[2] + 0.1 * c[3] * cos(t + 1));
        Wire lower = ReferenceWires.ring(1, 0);
        return new SeededWire(
                Kind.TWO_RINGS,
                Wire.pair(lower, Wire.curve(upper)),
                Wire.pair(Wire.curve(t -> upper.apply(1 - t)), lower));
    }

    private static SeededWire twoPolygons(SplittableRandom random) {
        int corners = 4 + random.nextInt(3);
        List<Vec3> lower = ring(random, corners, 0, 0.05);
        List<Vec3> upper = ring(random, corners, random.nextDouble(0.4, 0.75), 0.05);
        return new SeededWire(
                Kind.TWO_POLYGONS,
                Wire.pair(Wire.polygon(lower), Wire.polygon(upper)),
                Wire.pair(Wire.polygon(reversed(upper)), Wire.polygon(lower)));
    }

    private static List<Vec3> ring(SplittableRandom random, int count, double height, double waves) {
        List<Vec3> corners = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double angle = 2 * PI * (k + random.nextDouble(-0.1, 0.1)) / count;
            double radius = random.nextDouble(1.05, 1.3);
            corners.add(new Vec3(radius * cos(angle), radius * sin(angle), height + random.nextDouble(-waves, waves)));
        }
        return corners;
    }

    private static List<Vec3> reversed(List<Vec3> points) {
        List<Vec3> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return reversed;
    }
}
