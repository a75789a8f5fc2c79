package dev.soapfilm.solve.triangles;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.wire.Loop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Scaffolds for the film on one loop, and for the tube or the two discs on a pair. */
public final class Scaffolds {
    private static final int SECTORS = 6;
    private static final int TUBE_SECTORS = 8;
    private static final int SAMPLES = 96;

    private final List<Vec3> points = new ArrayList<>();
    private final List<Scaffold.Face> faces = new ArrayList<>();
    private final List<Scaffold.Rim> rims = new ArrayList<>();

    private Scaffolds() {}

    /** A fan, laid out in the square for four edges, in the disc for a smooth loop, and otherwise in a regular polygon. */
    public static Scaffold disc(Loop loop) {
        Scaffolds made = new Scaffolds();
        int sectors = sectors(loop);
        made.addFan(loop, 0, k -> flatCorner(loop, k, sectors), Vec3.ZERO);
        return made.with(discChart(loop, sectors));
    }

    /** The same domain cut along diagonals, for a loop that no point inside can see the whole of. */
    static Scaffold diagonals(Loop loop) {
        Scaffolds made = new Scaffolds();
        int sectors = loop.edges() >= 3 ? loop.edges() : 4 * SECTORS;
        made.addRim(loop, sectors, 0, 1);
        for (Triangle triangle : LeastTriangulation.of(made.points)) {
            made.faces.add(new Scaffold.Face(
                    triangle,
                    0,
                    IntStream.range(0, 3)
                            .mapToObj(k -> flatCorner(loop, triangle.corner(k), sectors))
                            .toList()));
        }
        return made.with(discChart(loop, sectors));
    }

    private static Vec3 flatCorner(Loop loop, int corner, int sectors) {
        return loop.edges() == 4 ? polar(Math.sqrt(2), corner / 4.0 - 0.375) : polar(1, (double) corner / sectors);
    }

    private static Scaffold.Chart discChart(Loop loop, int sectors) {
        return loop.edges() >= 3
                ? Scaffold.Chart.PLAIN
                : new Scaffold.Chart(
                        flat -> polar(
                                toPolar(flat, sectors).x(),
                                toPolar(flat, sectors).y()),
                        spot -> fromPolar(Math.min(1, spot.length()), turn(spot), sectors));
    }

    /** The number of faces in a loop's fan. */
    private static int sectors(Loop loop) {
        return loop.edges() >= 3 ? loop.edges() : SECTORS;
    }

    /** Two fans. As on a tube, u goes round and v goes from the first loop, by way of the centres, to the second. */
    static Scaffold discs(Loop first, Loop second) {
        Scaffolds made = new Scaffolds();
        Vec3 apart = Vec3.X.times(4);
        made.addFan(first, 0, k -> polar(1, (double) k / sectors(first)), Vec3.ZERO);
        made.addFan(second, 1, k -> polar(1, (double) k / sectors(second)), apart);
        return made.with(new Scaffold.Chart(
                flat -> {
                    boolean far = flat.x() > 2;
                    Vec3 polar = far ? toPolar(flat.minus(apart), sectors(second)) : toPolar(flat, sectors(first));
                    return new Vec3(2 * polar.y() - 1, far ? polar.x() : -polar.x(), 0);
                },
                spot -> spot.y() > 0
                        ? fromPolar(spot.y(), (spot.x() + 1) / 2, sectors(second))
                                .plus(apart)
                        : fromPolar(-spot.y(), (spot.x() + 1) / 2, sectors(first))));
    }

    /** A band of triangles, with the second loop turned and started so that it runs nearest to the first. */
    static Scaffold tube(Loop first, Loop second) {
        Scaffolds made = new Scaffolds();
        int lower = tubeSectors(first);
        int upper = tubeSectors(second);
        double[] match = match(first, second, second.corners().isEmpty() ? SAMPLES : upper);
        made.addRim(first, lower, 0, 1);
        made.addRim(second, upper, match[0], match[1]);
        double[] below = shares(made.points.subList(0, lower));
        double[] above = shares(made.points.subList(lower, lower + upper));
        for (int i = 0, j = 0; i < lower || j < upper; ) {
            Vec3 from = new Vec3(2 * below[i] - 1, -1, 0);
            Vec3 to = new Vec3(2 * above[j] - 1, 1, 0);
            int a = i % lower;
            int c = lower + j % upper;
            boolean low = j == upper || (i < lower && below[i] + below[i + 1] <= above[j] + above[j + 1] + 1e-9);
            int b = low ? ++i % lower : lower + ++j % upper;
            Vec3 next = low ? new Vec3(2 * below[i] - 1, -1, 0) : new Vec3(2 * above[j] - 1, 1, 0);
            made.faces.add(new Scaffold.Face(new Triangle(a, b, c), 0, List.of(from, next, to)));
        }
        return made.with(Scaffold.Chart.PLAIN);
    }

    private static int tubeSectors(Loop loop) {
        return (TUBE_SECTORS + loop.edges() - 1) / loop.edges() * loop.edges();
    }

    /** How far round a closed chain each point is, by length, from 0 to 1. */
    private static double[] shares(List<Vec3> chain) {
        double[] sums = new double[chain.size() + 1];
        for (int k = 0; k < chain.size(); k++) {
            sums[k + 1] = sums[k] + chain.get(k).distanceTo(chain.get((k + 1) % chain.size()));
        }
        return Arrays.stream(sums).map(sum -> sum / sums[chain.size()]).toArray();
    }

    /** The start, in turns, and the direction that give the least sum of squared distances. */
    private static double[] match(Loop first, Loop second, int starts) {
        List<Vec3> fixed = evenly(first, 0, 1);
        double[] best = {0, 1, Double.POSITIVE_INFINITY};
        for (int k = 0; k < 2 * starts; k++) {
            double start = (double) (k % starts) / starts;
            double direction = k < starts ? 1 : -1;
            List<Vec3> turned = evenly(second, start, direction);
            double sum = IntStream.range(0, SAMPLES)
                    .mapToDouble(i -> Math.pow(fixed.get(i).distanceTo(turned.get(i)), 2))
                    .sum();
            best = sum < best[2] ? new double[] {start, direction, sum} : best;
        }
        return best;
    }

    /** Points about evenly spaced by length. */
    private static List<Vec3> evenly(Loop loop, double start, double direction) {
        List<Vec3> chain = IntStream.range(0, SAMPLES)
                .mapToObj(k -> loop.at(start + direction * k / SAMPLES))
                .toList();
        double[] shares = shares(chain);
        List<Vec3> even = new ArrayList<>();
        for (int k = 0; even.size() < SAMPLES; k++) {
            while (even.size() < Math.min(SAMPLES, shares[k + 1] * SAMPLES)) {
                double t = ((double) even.size() / SAMPLES - shares[k]) / (shares[k + 1] - shares[k]);
                even.add(chain.get(k).towards(chain.get((k + 1) % SAMPLES), t));
            }
        }
        return even;
    }

    private void addFan(Loop loop, int sheet, IntFunction<Vec3> corner, Vec3 centre) {
        int first = points.size();
        int sectors = sectors(loop);
        addRim(loop, sectors, 0, 1);
        points.add(points.subList(first, first + sectors).stream()
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / sectors));
        for (int k = 0; k < sectors; k++) {
            faces.add(new Scaffold.Face(
                    new Triangle(first + sectors, first + k, first + (k + 1) % sectors),
                    sheet,
                    List.of(centre, centre.plus(corner.apply(k)), centre.plus(corner.apply(k + 1)))));
        }
    }

    /** Adds the points in the given direction, and the rims in the loop's own order. */
    private void addRim(Loop loop, int sectors, double start, double direction) {
        int first = points.size();
        int firstWire = rims.isEmpty() ? 0 : rims.get(rims.size() - 1).wire() + 1;
        double origin = loop.corners().isEmpty() ? start : 0;
        int shift = (int) Math.round((start - origin) * sectors);
        int each = sectors / loop.edges();
        points.addAll(Collections.nCopies(sectors, Vec3.ZERO));
        for (int k = 0; k < sectors; k++) {
            int edge = k / each;
            int part = k % each;
            DoubleFunction<Vec3> curve =
                    t -> origin == 0 ? loop.at(edge, (part + t) / each) : loop.at(origin + (part + t) / each);
            Vec3 from = curve.apply(0);
            Vec3 to = curve.apply(1);
            int index = Math.floorMod(((int) direction) * (k - shift), sectors);
            points.set(first + index, from);
            rims.add(new Scaffold.Rim(
                    first + index,
                    first + Math.floorMod(index + (int) direction, sectors),
                    firstWire + edge,
                    loop.isStraight(edge) ? null : t -> curve.apply(t).minus(from.towards(to, t))));
        }
    }

    private Scaffold with(Scaffold.Chart chart) {
        return new Scaffold(points, faces, rims, chart);
    }

    private static Vec3 polar(double radius, double turn) {
        return new Vec3(radius * Math.cos(2 * Math.PI * turn), radius * Math.sin(2 * Math.PI * turn), 0);
    }

    private static double turn(Vec3 point) {
        double turn = Math.atan2(point.y(), point.x()) / (2 * Math.PI);
        return turn - Math.floor(turn);
    }

    /** The point of a regular polygon at a share of the way from its centre to a share of the way round it. */
    private static Vec3 fromPolar(double radius, double turn, int sides) {
        double side = Math.floor(turn * sides);
        return polar(radius, side / sides).towards(polar(radius, (side + 1) / sides), turn * sides - side);
    }

    /** The inverse, as x and y. */
    private static Vec3 toPolar(Vec3 flat, int sides) {
        double side = Math.min(sides - 1, Math.floor(turn(flat) * sides));
        double before = polar(1, side / sides).cross(flat).z();
        double both = before + flat.cross(polar(1, (side + 1) / sides)).z();
        return new Vec3(both / Math.sin(2 * Math.PI / sides), (side + (both > 0 ? before / both : 0)) / sides, 0);
    }
}
