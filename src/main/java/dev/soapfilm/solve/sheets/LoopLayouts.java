package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A few triangles with a chart, for a disc on one loop, or for a tube or two discs on two. */
final class LoopLayouts {
    private static final int FAN_SECTORS = 6;
    private static final int DIAGONAL_SECTORS = 24;
    private static final int TUBE_SECTORS = 8;

    /** From the first of two discs to the second, in the plane of their chart. */
    private static final Vec3 APART = Vec3.X.times(4);

    private final List<Loop> loops;
    private final List<Vec3> positions = new ArrayList<>();
    private final List<Triangle> triangles = new ArrayList<>();
    private final Map<Integer, Anchor> anchors = new HashMap<>();
    private final List<Vec3> flat = new ArrayList<>();

    /** How a disc is cut into triangles. */
    enum Cut {
        /** From the centre, which is the neater. */
        FAN,

        /** For a loop that no point inside can see the whole of. */
        DIAGONALS;

        int sectors(Loop loop) {
            return loop.edges() >= 3 ? loop.edges() : this == FAN ? FAN_SECTORS : DIAGONAL_SECTORS;
        }
    }

    private LoopLayouts(List<Loop> loops) {
        this.loops = loops;
    }

    /** Over the square for four edges, a regular polygon for three or more, and otherwise the unit disc. */
    static SheetLayout disc(Loop loop, Cut cut) {
        LoopLayouts made = new LoopLayouts(List.of(loop));
        int sectors = cut.sectors(loop);
        made.addDisc(
                0,
                cut,
                k -> loop.edges() == 4 ? polar(Math.sqrt(2), k / 4.0 - 0.375) : polar(1, (double) k / sectors),
                Vec3.ZERO);
        return made.with(
                loop.edges() >= 3
                        ? new Chart(made.flat)
                        : new Chart(
                                made.flat,
                                flat -> polar(
                                        toPolar(flat, sectors).x(),
                                        toPolar(flat, sectors).y()),
                                uv -> fromPolar(Math.min(1, uv.length()), turn(uv), sectors)));
    }

    /** One disc on each loop. With two, as on a tube, u goes round, and v goes from the first loop, by way of the centres, to the second. */
    static SheetLayout discs(List<Loop> loops, Cut cut) {
        if (loops.size() == 1) {
            return disc(loops.get(0), cut);
        }
        LoopLayouts made = new LoopLayouts(loops);
        int first = cut.sectors(loops.get(0)), second = cut.sectors(loops.get(1));
        made.addDisc(0, cut, k -> polar(1, (double) k / first), Vec3.ZERO);
        made.addDisc(1, cut, k -> polar(1, (double) k / second), APART);
        return made.with(new Chart(
                made.flat,
                flat -> {
                    boolean far = flat.x() > APART.x() / 2;
                    Vec3 polar = far ? toPolar(flat.minus(APART), second) : toPolar(flat, first);
                    return new Vec3(2 * polar.y() - 1, far ? polar.x() : -polar.x(), 0);
                },
                uv -> uv.y() > 0
                        ? fromPolar(uv.y(), (uv.x() + 1) / 2, second).plus(APART)
                        : fromPolar(-uv.y(), (uv.x() + 1) / 2, first)));
    }

    /** A band, with the second loop turned and started so that it runs nearest to the first. */
    static SheetLayout tube(List<Loop> loops) {
        LoopLayouts made = new LoopLayouts(loops);
        int lower = tubeSectors(loops.get(0)), upper = tubeSectors(loops.get(1));
        Alignment second = Alignment.of(loops.get(0), loops.get(1), upper);
        made.addBoundary(0, lower, Alignment.AS_GIVEN);
        made.addBoundary(1, upper, second);
        double[] below = Alignment.shares(made.positions.subList(0, lower));
        double[] above = Alignment.shares(made.positions.subList(lower, lower + upper));
        for (int i = 0, j = 0; i < lower || j < upper; ) {
            Vec3 from = new Vec3(2 * below[i] - 1, -1, 0), to = new Vec3(2 * above[j] - 1, 1, 0);
            int a = i % lower, c = lower + j % upper;
            boolean low = j == upper || (i < lower && below[i] + below[i + 1] <= above[j] + above[j + 1] + 1e-9);
            made.triangles.add(new Triangle(a, low ? ++i % lower : lower + ++j % upper, c));
            made.flat.addAll(
                    List.of(from, low ? new Vec3(2 * below[i] - 1, -1, 0) : new Vec3(2 * above[j] - 1, 1, 0), to));
        }
        // Rows of triangles are spaced as the girth is, so that they close in on a loop that is much the smaller.
        double growth = Math.log(Points.diameter(made.positions.subList(lower, lower + upper))
                / Points.diameter(made.positions.subList(0, lower)));
        return made.with(
                Math.abs(growth) < 1e-6
                        ? new Chart(made.flat)
                        : new Chart(
                                made.flat,
                                flat -> flat.with(
                                        1, 2 * Math.expm1(growth * (flat.y() + 1) / 2) / Math.expm1(growth) - 1),
                                uv -> uv.with(1, 2 * Math.log1p(Math.expm1(growth) * (uv.y() + 1) / 2) / growth - 1)));
    }

    private static int tubeSectors(Loop loop) {
        return (TUBE_SECTORS + loop.edges() - 1) / loop.edges() * loop.edges();
    }

    /** Corner k of the disc lies so far from its centre in the chart. */
    private void addDisc(int loop, Cut cut, IntFunction<Vec3> corner, Vec3 centre) {
        int first = positions.size();
        int sectors = cut.sectors(loops.get(loop));
        addBoundary(loop, sectors, Alignment.AS_GIVEN);
        List<Vec3> boundary = List.copyOf(positions.subList(first, first + sectors));
        if (cut == Cut.FAN) {
            positions.add(Points.mean(boundary));
        }
        List<Triangle> own = cut == Cut.FAN
                ? IntStream.range(0, sectors)
                        .mapToObj(k -> new Triangle(sectors, k, (k + 1) % sectors))
                        .toList()
                : LeastTriangulation.of(boundary);
        for (Triangle triangle : own) {
            triangles.add(triangle.renumbered(k -> first + k));
            IntStream.range(0, 3)
                    .map(triangle::corner)
                    .forEach(k -> flat.add(k == sectors ? centre : centre.plus(corner.apply(k))));
        }
    }

    private void addBoundary(int index, int sectors, Alignment alignment) {
        Loop loop = loops.get(index);
        for (int k = 0; k < sectors; k++) {
            double along = loop.edges() * alignment.turn((double) k / sectors);
            along = Math.abs(along - Math.rint(along)) < 1e-9 ? Math.rint(along) : along;
            int edge = Math.floorMod((int) Math.floor(along), loop.edges());
            double t = along - Math.floor(along);
            anchors.put(positions.size(), new Anchor(index * loops.get(0).edges() + edge, t));
            positions.add(loop.at(edge, t));
        }
    }

    /** The layout's wire has the edges of the loops in their order. */
    private SheetLayout with(Chart chart) {
        return new SheetLayout(
                Network.union(loops.stream()
                        .map(loop ->
                                Network.closed(loop.curves(), loop.corners().isEmpty()))
                        .toList()),
                new BaseMesh(positions, triangles, anchors, List.of()),
                chart);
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

    /** The two shares that {@link #fromPolar} takes to a point, as x and y. */
    private static Vec3 toPolar(Vec3 flat, int sides) {
        double side = Math.min(sides - 1, Math.floor(turn(flat) * sides));
        double before = polar(1, side / sides).cross(flat).z();
        double both = before + flat.cross(polar(1, (side + 1) / sides)).z();
        return new Vec3(both / Math.sin(2 * Math.PI / sides), (side + (both > 0 ? before / both : 0)) / sides, 0);
    }
}
