package dev.soapfilm.solve.triangles;

import java.util.Arrays;

/** The neighbours of each vertex of a subdivision. */
final class Graph {
    private static final int LEAF = 12;

    final int[][] neighbours;

    Graph(Subdivision subdivision) {
        int[] triangles = subdivision.triangles;
        int[] counts = new int[subdivision.size()];
        neighbours = new int[subdivision.size()][6];
        for (int corner = 0; corner < triangles.length; corner++) {
            link(counts, triangles[corner], triangles[Tension.next(corner)]);
            link(counts, triangles[Tension.next(corner)], triangles[corner]);
        }
        for (int vertex = 0; vertex < counts.length; vertex++) {
            if (counts[vertex] != neighbours[vertex].length) {
                neighbours[vertex] = Arrays.copyOf(neighbours[vertex], counts[vertex]);
            }
        }
    }

    private void link(int[] counts, int from, int to) {
        for (int k = 0; k < counts[from]; k++) {
            if (neighbours[from][k] == to) {
                return;
            }
        }
        if (counts[from] == neighbours[from].length) {
            neighbours[from] = Arrays.copyOf(neighbours[from], 2 * counts[from]);
        }
        neighbours[from][counts[from]++] = to;
    }

    /** A vertex and whole rings of neighbours round it, until there are enough or no more. */
    int[] around(int vertex, int enough) {
        int[] found = new int[4 * enough];
        found[0] = vertex;
        int count = 1;
        for (int done = 0; done < count && count < enough; ) {
            for (int ring = count; done < ring; done++) {
                for (int other : neighbours[found[done]]) {
                    int k = count - 1;
                    while (k >= 0 && found[k] != other) {
                        k--;
                    }
                    if (k < 0 && count < found.length) {
                        found[count++] = other;
                    }
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The vertices not left out, in George's nested dissection order. EJML's Cholesky does no ordering of its own. */
    int[] dissected(boolean[] leftOut, int[] separators) {
        int[] order = new int[neighbours.length];
        boolean[] taken = leftOut.clone();
        int end = order.length;
        int[] depth = new int[order.length];
        int[] queue = new int[order.length];
        for (int vertex : separators) {
            if (!taken[vertex]) {
                taken[vertex] = true;
                order[--end] = vertex;
            }
        }
        for (int seed = 0; seed < order.length; seed++) {
            while (!taken[seed]) {
                int count = spread(seed, taken, depth, queue);
                if (count > LEAF) {
                    int far = queue[count - 1];
                    clear(depth, queue, count);
                    count = spread(far, taken, depth, queue);
                }
                int middle = depth[queue[count / 2]];
                for (int k = 0; k < count; k++) {
                    if (count <= LEAF || depth[queue[k]] == middle) {
                        taken[queue[k]] = true;
                        order[--end] = queue[k];
                    }
                }
                clear(depth, queue, count);
            }
        }
        return Arrays.copyOfRange(order, end, order.length);
    }

    private int spread(int seed, boolean[] taken, int[] depth, int[] queue) {
        int count = 1;
        queue[0] = seed;
        depth[seed] = 1;
        for (int k = 0; k < count; k++) {
            for (int other : neighbours[queue[k]]) {
                if (!taken[other] && depth[other] == 0) {
                    depth[other] = depth[queue[k]] + 1;
                    queue[count++] = other;
                }
            }
        }
        return count;
    }

    private static void clear(int[] depth, int[] queue, int count) {
        for (int k = 0; k < count; k++) {
            depth[queue[k]] = 0;
        }
    }
}
