package dev.soapfilm.mesh;

import java.util.Arrays;
import java.util.List;

/**
 * Which triangles share which edges. Half-edge 3 t + k runs from corner k of triangle t to its next corner. An edge may
 * have one half-edge, as on a wire, two, or more, as where three films meet.
 */
public final class Adjacency {
    private final int[] starts;

    /** The half-edges of each edge, linked in a ring. */
    private final int[] siblings;

    public Adjacency(int vertexCount, List<Triangle> triangles) {
        starts = new int[3 * triangles.size()];
        Arrays.setAll(starts, side -> triangles.get(side / 3).corner(side));
        siblings = new int[starts.length];
        // Each vertex heads a short list of the edges to its higher neighbours, which keeps the work linear.
        int[] firstEdge = new int[vertexCount];
        int[] nextEdge = new int[starts.length];
        Arrays.fill(firstEdge, -1);
        for (int side = 0; side < starts.length; side++) {
            int low = Math.min(from(side), to(side));
            int known = firstEdge[low];
            while (known >= 0 && from(known) + to(known) != from(side) + to(side)) {
                known = nextEdge[known];
            }
            if (known < 0) {
                siblings[side] = side;
                nextEdge[side] = firstEdge[low];
                firstEdge[low] = side;
            } else {
                siblings[side] = siblings[known];
                siblings[known] = side;
            }
        }
    }

    public int halfEdges() {
        return starts.length;
    }

    public int from(int halfEdge) {
        return starts[halfEdge];
    }

    public int to(int halfEdge) {
        return starts[next(halfEdge)];
    }

    /** The half-edge that follows this one round its triangle. */
    public static int next(int halfEdge) {
        return halfEdge - halfEdge % 3 + (halfEdge + 1) % 3;
    }

    /** The next half-edge on the same edge, in either direction; itself if there is no other. */
    public int sibling(int halfEdge) {
        return siblings[halfEdge];
    }

    /** The lowest half-edge on the same edge, which can stand for that edge. */
    public int first(int halfEdge) {
        int first = halfEdge;
        for (int other = siblings[halfEdge]; other != halfEdge; other = siblings[other]) {
            first = Math.min(first, other);
        }
        return first;
    }

    public boolean isOnBoundary(int halfEdge) {
        return siblings[halfEdge] == halfEdge;
    }
}
