package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the triangles of one level hang together, on the wire and round the bubbles. Nobody changes its arrays. */
final class Connectivity {
    final int vertexCount;
    final int triangleCount;

    /** Three vertices for each triangle. */
    final int[] corners;

    final Adjacency edges;

    /** For each side, the one over which its sheet goes on, or -1. */
    final int[] mates;

    final WireContact wire;
    final List<WireSide> wireSides;
    final Freedom freedom;
    final List<Air> bubbles;

    /** The base triangle that each triangle is a part of. */
    final int[] origins;

    /** Twice the area that each triangle had as a part of the base mesh. */
    final double[] sizes;

    /** How this level was made from a coarser one; null for the base. */
    final @Nullable Nesting subdivision;

    /** A side of a triangle, and the number of the wire's segment that it lies along. */
    record WireSide(int side, int segment) {}

    /** A bubble, with the side that each base triangle turns to it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Air(double volume, int[] sides) {
        int side(int baseTriangle) {
            return sides[baseTriangle];
        }
    }

    private final Supplier<Sheets> sheets = new Lazy<>(this::findSheets);

    /** The positions are the base's, in these units. */
    Connectivity(Network network, BaseMesh base, Units units, double[] xyz) {
        this(
                base.positions().size(),
                Triangle.corners(base.triangles()),
                edges -> WireContact.of(network, units, base, edges),
                base.bubbles().stream()
                        .map(bubble -> new Air(
                                bubble.volume() / units.volumeToWorld(1),
                                bubble.sides().stream().mapToInt(side -> side).toArray()))
                        .toList(),
                null);
        Arrays.setAll(origins, triangle -> triangle);
        Arrays.setAll(sizes, triangle -> size(triangle, xyz));
    }

    Connectivity(Nesting subdivision, int[] corners, WireContact wire) {
        this(subdivision.vertexCount(), corners, edges -> wire, subdivision.coarse().bubbles, subdivision);
        int[] parents = subdivision.triangleParents();
        Connectivity coarse = subdivision.coarse();
        int[] children = new int[coarse.triangleCount];
        for (int parent : parents) {
            children[parent]++;
        }

        for (int k = 0; k < triangleCount; k++) {
            origins[k] = coarse.origins[parents[k]];
            sizes[k] = coarse.sizes[parents[k]] / children[parents[k]];
        }
    }

    private Connectivity(
            int vertexCount,
            int[] corners,
            Function<Adjacency, WireContact> contact,
            List<Air> bubbles,
            @Nullable Nesting subdivision) {
        this.vertexCount = vertexCount;
        this.corners = corners;
        this.bubbles = bubbles;
        this.subdivision = subdivision;
        triangleCount = corners.length / 3;
        edges = new Adjacency(vertexCount, corners);
        mates = new int[corners.length];
        Arrays.setAll(mates, edges::mate);
        wire = contact.apply(edges);
        wireSides = partAlongWire();
        freedom = new Freedom(edges, wire);
        origins = new int[triangleCount];
        sizes = new double[triangleCount];
    }

    /** A triangle with its corners in a line still gets a size, so that its stiffness is finite. */
    private double size(int triangle, double[] xyz) {
        Vec3 a = Vectors.get(xyz, corners[3 * triangle]);
        Vec3 ab = Vectors.get(xyz, corners[3 * triangle + 1]).minus(a);
        Vec3 ac = Vectors.get(xyz, corners[3 * triangle + 2]).minus(a);
        return Math.max(ab.cross(ac).length(), 1e-6 * (ab.dot(ab) + ac.dot(ac)) + 1e-30);
    }

    Sheets sheets() {
        return sheets.get();
    }

    private Sheets findSheets() {
        return new Sheets(
                edges,
                wire.segments().stream()
                        .map(segment -> List.of(segment.from(), segment.to()))
                        .toList());
    }

    /** Interpolates vectors from the base's vertices to this level's. */
    double[] carry(double[] onBase) {
        return subdivision == null
                ? onBase
                : subdivision.interpolate(subdivision.coarse().carry(onBase));
    }

    /** The barycentric coordinates of each corner in its triangle's base triangle. */
    double[] cornersInBase() {
        if (subdivision != null) {
            return subdivision.interpolateAtCorners(subdivision.coarse().cornersInBase(), corners);
        }
        double[] coordinates = new double[3 * corners.length];
        Arrays.setAll(coordinates, k -> k / 3 % 3 == k % 3 ? 1 : 0);
        return coordinates;
    }

    /** The triangles that touch a corner of the wire, or a point where lines meet. */
    int[] trianglesAtCorners() {
        boolean[] isCorner = new boolean[vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            isCorner[vertex] = freedom.degrees[vertex] == Freedom.POINT;
        }
        wire.anchors().forEach((vertex, anchor) -> isCorner[vertex] = wire.isCorner(anchor));
        IntStream.Builder triangles = IntStream.builder();
        for (int triangle = 0; triangle < triangleCount; triangle++) {
            if (isCorner[corners[3 * triangle]]
                    || isCorner[corners[3 * triangle + 1]]
                    || isCorner[corners[3 * triangle + 2]]) {
                triangles.add(triangle);
            }
        }
        return triangles.build().toArray();
    }

    /** Finds the sides along the wire. They get no mates, as the wire parts the sheets that meet on it. */
    private List<WireSide> partAlongWire() {
        int[] segmentOfEdge = new int[edges.edgeCount()];
        for (int k = 0; k < wire.segments().size(); k++) {
            segmentOfEdge[
                    edges.between(
                            wire.segments().get(k).from(),
                            wire.segments().get(k).to())] = k + 1;
        }
        List<WireSide> sides = new ArrayList<>();
        for (int side = 0; side < corners.length; side++) {
            if (segmentOfEdge[edges.edge(side)] > 0) {
                sides.add(new WireSide(side, segmentOfEdge[edges.edge(side)] - 1));
                mates[side] = -1;
            }
        }
        return sides;
    }
}
