package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.WireStretch;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solve.mesh.LevelMesh;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Triangles that each lie in one of a layout's base mesh. Triangle t has the corners 3t, 3t + 1 and 3t + 2, and a side
 * has the number of the corner at which it starts.
 */
final class Triangulation {
    final SheetLayout layout;
    final LevelMesh mesh;
    final Sheets sheets;
    final Adjacency sides;

    /** Three barycentric coordinates in the base triangle for each corner. */
    private final double[] inBase;

    private final Supplier<Chart> overBase = new Lazy<>(this::layOverBase);
    private final Map<Integer, WireStretch> stretchOfEdge = new HashMap<>();

    Triangulation(SheetLayout layout, LevelMesh mesh) {
        this.layout = layout;
        this.mesh = mesh;
        inBase = mesh.cornersInBase();
        sheets = mesh.sheets();
        sides = sheets.adjacency();
        mesh.stretches().forEach(stretch -> stretchOfEdge.put(sides.between(stretch.from(), stretch.to()), stretch));
    }

    List<Vec3> positions() {
        return mesh.positions();
    }

    int triangleCount() {
        return mesh.triangleCount();
    }

    boolean isOnWire(int vertex) {
        return sheets.isOnWire(vertex);
    }

    /** In the layout's numbers. */
    int sheetOf(int triangle) {
        return layout.sheets.sheetOf(mesh.baseTriangle(triangle));
    }

    boolean isReversed(int triangle) {
        return layout.isReversed(mesh.baseTriangle(triangle));
    }

    /** Where a corner is in the base mesh. */
    Place inBase(int corner) {
        return new Place(mesh.baseTriangle(corner / 3), inBase[3 * corner + 1], inBase[3 * corner + 2]);
    }

    /** Where a place in these triangles is in the base mesh. */
    Place inBase(Place own) {
        Vec3 weights = own.blend(corner -> new Vec3(inBase[3 * corner + 1], inBase[3 * corner + 2], 0));
        return new Place(mesh.baseTriangle(own.triangle()), weights.x(), weights.y());
    }

    /** Where a place of the base mesh is in these triangles. */
    Place locate(Place inBase) {
        return mesh.triangleCount() == layout.base.triangles().size()
                ? inBase
                : overBase.get().at(stacked(inBase));
    }

    private Chart layOverBase() {
        return new Chart(IntStream.range(0, sides.halfEdges())
                .mapToObj(corner -> stacked(inBase(corner)))
                .toList());
    }

    /** Gives each base triangle a plane of its own. */
    private static Vec3 stacked(Place inBase) {
        return new Vec3(inBase.second(), inBase.third(), inBase.triangle());
    }

    /** A function of the place in the base mesh, at each vertex. */
    <T> List<T> atVertices(Function<Place, T> function) {
        int[] corners = new int[mesh.vertexCount()];
        for (int corner = sides.halfEdges() - 1; corner >= 0; corner--) {
            corners[sides.from(corner)] = corner;
        }
        return IntStream.of(corners)
                .mapToObj(corner -> function.apply(inBase(corner)))
                .toList();
    }

    /** Where a side that lies along the wire does so, in the side's direction. */
    WireStretch stretch(int side) {
        WireStretch stretch = requireNonNull(stretchOfEdge.get(sides.edge(side)));
        return stretch.from() == sides.from(side) ? stretch : stretch.reversed();
    }

    /**
     * Numbers the fans of triangles that one sheet has round one vertex, and gives the fan at each corner.
     *
     * @param oriented whether to cut a one-sided sheet too, where its triangles turn over
     */
    int[] fans(boolean oriented) {
        return sides.fans(side -> {
            int other = sheets.across(side);
            boolean turnsOver = other >= 0
                    && (sides.from(side) == sides.from(other)) == (isReversed(side / 3) == isReversed(other / 3));
            return oriented && turnsOver ? -1 : other;
        });
    }
}
