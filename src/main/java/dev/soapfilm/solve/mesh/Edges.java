package dev.soapfilm.solve.mesh;

import java.util.Arrays;

/**
 * The edges of some triangles, each listed once, in the order of their higher ends. Side 3t + k of triangle t runs from
 * its corner 3t + k to the next.
 */
final class Edges {
    final int count;
    final int[] low, high;

    /** The edge that each side lies on. */
    final int[] ofSide;

    /** How many triangles share each edge. */
    final int[] valences;

    /** For each side, the only other one on its edge; -1 if there is none or more, and along the wire. */
    final int[] mates;

    /** The first edge that has each vertex as its higher end, and then the number of edges. */
    final int[] starts;

    Edges(int vertexCount, int[] corners) {
        int[] firstSide = new int[vertexCount];
        int[] nextSide = new int[corners.length];
        Arrays.fill(firstSide, -1);
        int[] lowerEnds = new int[corners.length];
        for (int side = 0; side < corners.length; side++) {
            int other = corners[next(side)];
            int higher = Math.max(corners[side], other);
            lowerEnds[side] = Math.min(corners[side], other);
            nextSide[side] = firstSide[higher];
            firstSide[higher] = side;
        }
        ofSide = new int[corners.length];
        starts = new int[vertexCount + 1];
        int[] lows = new int[corners.length];
        int[] latestEdge = new int[vertexCount];
        Arrays.fill(latestEdge, -1);
        int found = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            for (int side = firstSide[vertex]; side >= 0; side = nextSide[side]) {
                int lower = lowerEnds[side];
                if (latestEdge[lower] < starts[vertex]) {
                    latestEdge[lower] = found;
                    lows[found++] = lower;
                }
                ofSide[side] = latestEdge[lower];
            }
            starts[vertex + 1] = found;
        }
        count = found;
        low = Arrays.copyOf(lows, count);
        high = new int[count];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            Arrays.fill(high, starts[vertex], starts[vertex + 1], vertex);
        }
        valences = new int[count];
        mates = pairSides();
    }

    private int[] pairSides() {
        int[] sums = new int[count];
        for (int side = 0; side < ofSide.length; side++) {
            valences[ofSide[side]]++;
            sums[ofSide[side]] += side;
        }
        int[] others = new int[ofSide.length];
        for (int side = 0; side < ofSide.length; side++) {
            others[side] = valences[ofSide[side]] == 2 ? sums[ofSide[side]] - side : -1;
        }
        return others;
    }

    /** The next corner, or side, of the same triangle. */
    static int next(int corner) {
        // Without a branch, which the processor could not predict when corners come in no order.
        return corner + 1 - 3 * ((corner % 3) >> 1);
    }

    static int previous(int corner) {
        return corner - 1 + 3 * ((2 - corner % 3) >> 1);
    }

    /** The edge that joins two vertices, or -1. */
    int between(int one, int other) {
        int higher = Math.max(one, other);
        for (int edge = starts[higher]; edge < starts[higher + 1]; edge++) {
            if (low[edge] == Math.min(one, other)) {
                return edge;
            }
        }
        return -1;
    }
}
