package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the triangles of one level hang together, on the wire and round the bubbles. Nobody changes its arrays. */
final class Connectivity {
    final int vertexCount;
    final int triangleCount;

    /** Three vertices for each triangle. */
    final int[] corners;

    final Edges edges;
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

    Connectivity(Network network, BaseMesh base, Units units) {
        vertexCount = base.positions().size();
        triangleCount = base.triangles().size();
        corners = new int[3 * triangleCount];
        for (int k = 0; k < triangleCount; k++) {
            Triangle triangle = base.triangles().get(k);
            corners[3 * k] = triangle.a();
            corners[3 * k + 1] = triangle.b();
            corners[3 * k + 2] = triangle.c();
        }
        edges = new Edges(vertexCount, corners);
        wire = WireContact.of(network, units, base, edges);
        wireSides = partAlongWire();
        freedom = new Freedom(vertexCount, corners, edges, wire);
        bubbles = base.bubbles().stream()
                .map(bubble -> new Air(
                        bubble.volume() / units.volumeToWorld(1),
                        bubble.sides().stream().mapToInt(side -> side).toArray()))
                .toList();
        origins = IntStream.range(0, triangleCount).toArray();
        sizes = new double[triangleCount];
        Arrays.setAll(sizes, k -> size(base.triangles().get(k), base.positions(), units));
        subdivision = null;
    }

    Connectivity(Nesting subdivision, int[] corners, WireContact wire) {
        int[] parents = subdivision.triangleParents();
        Connectivity coarse = subdivision.coarse();
        this.subdivision = subdivision;
        this.corners = corners;
        this.wire = wire;
        vertexCount = subdivision.vertexCount();
        triangleCount = parents.length;
        edges = new Edges(vertexCount, corners);
        wireSides = partAlongWire();
        freedom = new Freedom(vertexCount, corners, edges, wire);
        bubbles = coarse.bubbles;
        int[] children = new int[coarse.triangleCount];
        for (int parent : parents) {
            children[parent]++;
        }
        origins = new int[triangleCount];
        sizes = new double[triangleCount];
        for (int k = 0; k < triangleCount; k++) {
            origins[k] = coarse.origins[parents[k]];
            sizes[k] = coarse.sizes[parents[k]] / children[parents[k]];
        }
    }

    /** A triangle with its corners in a line still gets a size, so that its stiffness is finite. */
    private static double size(Triangle triangle, List<Vec3> positions, Units units) {
        Vec3 a = units.fromWorld(positions.get(triangle.a()));
        Vec3 ab = units.fromWorld(positions.get(triangle.b())).minus(a);
        Vec3 ac = units.fromWorld(positions.get(triangle.c())).minus(a);
        return Math.max(ab.cross(ac).length(), 1e-6 * (ab.dot(ab) + ac.dot(ac)) + 1e-30);
    }

    /** Interpolates data from the base's vertices to this level's. */
    double[] carry(double[] onBase, int width) {
        return subdivision == null
                ? onBase
                : subdivision.interpolate(subdivision.coarse().carry(onBase, width), width);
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
        int[] segmentOfEdge = new int[edges.count];
        for (int k = 0; k < wire.segments().size(); k++) {
            segmentOfEdge[
                    edges.between(
                            wire.segments().get(k).from(),
                            wire.segments().get(k).to())] = k + 1;
        }
        List<WireSide> sides = new ArrayList<>();
        for (int side = 0; side < corners.length; side++) {
            if (segmentOfEdge[edges.ofSide[side]] > 0) {
                sides.add(new WireSide(side, segmentOfEdge[edges.ofSide[side]] - 1));
                edges.mates[side] = -1;
            }
        }
        return sides;
    }
}
