package dev.soapfilm.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Which triangles share which edges. Half-edge 3 t + k runs from corner k of triangle t to its next corner. An edge may
 * have one half-edge, as on a wire, two, or more, as where three films meet. Edges are numbered in the order of their
 * higher ends.
 */
public final class Adjacency {
    private final int[] corners;

    /** For each half-edge, the edge that it lies on, and the next in the ring of those on that edge. */
    private final int[] edges, siblings;

    /** For each edge, its lowest half-edge and its two ends. */
    private final int[] firsts, lows, highs;

    /** The first edge that has each vertex as its higher end, and then the number of edges. */
    private final int[] starts;

    public Adjacency(int vertexCount, List<Triangle> triangles) {
        this(vertexCount, Triangle.corners(triangles));
    }

    /** Takes over the array, which has three vertices for each triangle. */
    public Adjacency(int vertexCount, int[] corners) {
        this.corners = corners;
        edges = new int[corners.length];
        starts = new int[vertexCount + 1];
        lows = numberEdges(vertexCount);
        highs = new int[lows.length];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            Arrays.fill(highs, starts[vertex], starts[vertex + 1], vertex);
        }
        siblings = new int[corners.length];
        firsts = new int[lows.length];
        Arrays.fill(firsts, -1);
        for (int side = 0; side < corners.length; side++) {
            if (firsts[edges[side]] < 0) {
                firsts[edges[side]] = side;
            }
            siblings[side] = siblings[first(side)];
            siblings[first(side)] = side;
        }
    }

    /** Returns the lower ends. Each vertex heads a list of the half-edges to lower ones, which keeps the work linear. */
    private int[] numberEdges(int vertexCount) {
        int[] firstSide = new int[vertexCount];
        int[] nextSide = new int[corners.length];
        int[] lowerEnds = new int[corners.length];
        Arrays.fill(firstSide, -1);
        for (int side = 0; side < corners.length; side++) {
            int higher = Math.max(from(side), to(side));
            lowerEnds[side] = Math.min(from(side), to(side));
            nextSide[side] = firstSide[higher];
            firstSide[higher] = side;
        }
        int[] found = new int[corners.length];
        int[] latestEdge = new int[vertexCount];
        Arrays.fill(latestEdge, -1);
        int count = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            for (int side = firstSide[vertex]; side >= 0; side = nextSide[side]) {
                int lower = lowerEnds[side];
                if (latestEdge[lower] < starts[vertex]) {
                    latestEdge[lower] = count;
                    found[count++] = lower;
                }
                edges[side] = latestEdge[lower];
            }
            starts[vertex + 1] = count;
        }
        return Arrays.copyOf(found, count);
    }

    public int vertexCount() {
        return starts.length - 1;
    }

    public int edgeCount() {
        return lows.length;
    }

    public int halfEdges() {
        return corners.length;
    }

    public int from(int halfEdge) {
        return corners[halfEdge];
    }

    public int to(int halfEdge) {
        return corners[next(halfEdge)];
    }

    /** The half-edge that follows this one round its triangle. */
    public static int next(int halfEdge) {
        // This avoids a branch, which the processor could not predict when half-edges come in no order.
        return halfEdge + 1 - 3 * ((halfEdge % 3) >> 1);
    }

    public static int previous(int halfEdge) {
        return halfEdge - 1 + 3 * ((2 - halfEdge % 3) >> 1);
    }

    /** The next half-edge on the same edge, in either direction; itself if there is no other. */
    public int sibling(int halfEdge) {
        return siblings[halfEdge];
    }

    /** The only other half-edge on the same edge; -1 if there is none, or more. */
    public int mate(int halfEdge) {
        int other = siblings[halfEdge];
        return other != halfEdge && siblings[other] == halfEdge ? other : -1;
    }

    /** The lowest half-edge on the same edge, which can stand for that edge. */
    public int first(int halfEdge) {
        return firsts[edges[halfEdge]];
    }

    public boolean isOnBoundary(int halfEdge) {
        return siblings[halfEdge] == halfEdge;
    }

    public int edge(int halfEdge) {
        return edges[halfEdge];
    }

    public int low(int edge) {
        return lows[edge];
    }

    public int high(int edge) {
        return highs[edge];
    }

    public boolean hasTwoTriangles(int edge) {
        return mate(firsts[edge]) >= 0;
    }

    /** The number of the edges whose higher end is below a vertex. */
    public int edgesBelow(int vertex) {
        return starts[vertex];
    }

    /** The edge that joins two vertices, or -1. */
    public int between(int one, int other) {
        int higher = Math.max(one, other);
        for (int edge = starts[higher]; edge < starts[higher + 1]; edge++) {
            if (lows[edge] == Math.min(one, other)) {
                return edge;
            }
        }
        return -1;
    }

    /**
     * Numbers the fans of triangles round each vertex, and gives the fan at each corner.
     *
     * @param across the half-edge over which a fan goes on from a given one, or -1
     */
    public int[] fans(IntUnaryOperator across) {
        DisjointSets sets = new DisjointSets(corners.length);
        for (int side = 0; side < corners.length; side++) {
            int other = across.applyAsInt(side);
            if (other >= 0) {
                boolean alike = from(side) == from(other);
                sets.join(side, alike ? other : next(other));
                sets.join(next(side), alike ? next(other) : other);
            }
        }
        int[] fans = new int[corners.length];
        int count = 0;
        for (int corner = 0; corner < fans.length; corner++) {
            int first = sets.representative(corner);
            fans[corner] = first == corner ? count++ : fans[first];
        }
        return fans;
    }
}
