package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Stop;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solve.mesh.LevelMesh;
import dev.soapfilm.wire.Network;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Triangles that each lie in one of a layout's base mesh. Triangle t has the corners 3t, 3t + 1 and 3t + 2, and a side
 * has the number of the corner at which it starts.
 */
final class Triangulation {
    final SheetLayout layout;
    final BaseMesh mesh;
    final Sheets sheets;
    final Adjacency sides;
    final List<List<Stop>> stops;

    private final IntUnaryOperator baseTriangle;

    /** Three barycentric coordinates in the base triangle for each corner. */
    private final double[] inBase;

    private final Supplier<TriangleLocator> locator = new Lazy<>(() -> new TriangleLocator(this));
    private final Supplier<Map<Integer, Stretch>> stretches = new Lazy<>(this::findStretches);

    /** The part of the wire along which a side runs. Past the seam of a closed edge, t is over 1. */
    record Stretch(Network network, int edge, double start, double end) {
        Vec3 at(double share) {
            double t = start + share * (end - start);
            return network.edges().get(edge).at(t > 1 ? t - 1 : t);
        }

        Stretch reversed() {
            return new Stretch(network, edge, end, start);
        }

        boolean isStraight() {
            return network.edges().get(edge).isStraight();
        }
    }

    /** The base mesh itself. */
    Triangulation(SheetLayout layout) {
        this(
                layout,
                layout.base,
                triangle -> triangle,
                new double[9 * layout.base.triangles().size()]);
        Arrays.setAll(inBase, k -> k % 3 == k / 3 % 3 ? 1 : 0);
    }

    Triangulation(SheetLayout layout, LevelMesh level) {
        this(layout, level.toBaseMesh(), level::baseTriangle, level.cornersInBase());
    }

    private Triangulation(SheetLayout layout, BaseMesh mesh, IntUnaryOperator baseTriangle, double[] inBase) {
        this.layout = layout;
        this.mesh = mesh;
        this.baseTriangle = baseTriangle;
        this.inBase = inBase;
        sheets = mesh.sheets(layout.network);
        sides = sheets.adjacency();
        stops = mesh.stops(layout.network);
    }

    List<Vec3> positions() {
        return mesh.positions();
    }

    int triangleCount() {
        return mesh.triangles().size();
    }

    boolean isOnWire(int vertex) {
        return sheets.isOnWire(vertex);
    }

    /** In the layout's numbers. */
    int sheetOf(int triangle) {
        return layout.sheets.sheetOf(baseTriangle.applyAsInt(triangle));
    }

    boolean isReversed(int triangle) {
        return layout.isReversed(baseTriangle.applyAsInt(triangle));
    }

    /** Where a corner is in the base mesh. */
    Place inBase(int corner) {
        return new Place(baseTriangle.applyAsInt(corner / 3), inBase[3 * corner + 1], inBase[3 * corner + 2]);
    }

    /** Where a place in these triangles is in the base mesh. */
    Place inBase(Place own) {
        Vec3 weights = own.blend(corner -> new Vec3(inBase[3 * corner + 1], inBase[3 * corner + 2], 0));
        return new Place(baseTriangle.applyAsInt(own.triangle()), weights.x(), weights.y());
    }

    /** Where a place of the base mesh is in these triangles. */
    Place locate(Place inBase) {
        return locator.get().find(inBase);
    }

    /** A function of the place in the base mesh, at each vertex. */
    <T> List<T> atVertices(Function<Place, T> function) {
        int[] corners = new int[mesh.positions().size()];
        for (int corner = sides.halfEdges() - 1; corner >= 0; corner--) {
            corners[sides.from(corner)] = corner;
        }
        return IntStream.of(corners)
                .mapToObj(corner -> function.apply(inBase(corner)))
                .toList();
    }

    /** For each side that lies along the wire, where it does. */
    Map<Integer, Stretch> stretches() {
        return stretches.get();
    }

    /**
     * Numbers the fans of triangles that one sheet has round one vertex, and gives the fan at each corner.
     *
     * @param oriented whether to cut a one-sided sheet too, where its triangles turn over
     */
    int[] fans(boolean oriented) {
        DisjointSets sets = new DisjointSets(sides.halfEdges());
        for (int side = 0; side < sides.halfEdges(); side++) {
            int other = sheets.across(side);
            if (other >= 0) {
                boolean alike = sides.from(side) == sides.from(other);
                if (!oriented || alike != (isReversed(side / 3) == isReversed(other / 3))) {
                    sets.join(side, alike ? other : Adjacency.next(other));
                    sets.join(Adjacency.next(side), alike ? Adjacency.next(other) : other);
                }
            }
        }
        int[] fans = new int[sides.halfEdges()];
        int count = 0;
        for (int corner = 0; corner < fans.length; corner++) {
            int first = sets.representative(corner);
            fans[corner] = first == corner ? count++ : fans[first];
        }
        return fans;
    }

    private Map<Integer, Stretch> findStretches() {
        Map<List<Integer>, Stretch> between = new HashMap<>();
        for (int edge = 0; edge < stops.size(); edge++) {
            for (int k = 1; k < stops.get(edge).size(); k++) {
                Stop from = stops.get(edge).get(k - 1), to = stops.get(edge).get(k);
                between.put(List.of(from.vertex(), to.vertex()), new Stretch(layout.network, edge, from.t(), to.t()));
                between.put(List.of(to.vertex(), from.vertex()), new Stretch(layout.network, edge, to.t(), from.t()));
            }
        }
        Map<Integer, Stretch> found = new LinkedHashMap<>();
        IntStream.range(0, sides.halfEdges())
                .filter(sheets::isAlongWire)
                .forEach(side ->
                        found.put(side, requireNonNull(between.get(List.of(sides.from(side), sides.to(side))))));
        return found;
    }
}
