package dev.soapfilm.numerics;

import java.util.Arrays;

/**
 * An order of elimination that keeps the Cholesky factor of a mesh's matrix sparse: cut the graph along one level of a
 * breadth-first search, and number the cut after both halves. See A. George and J. W. H. Liu, "An automatic nested
 * dissection algorithm for irregular finite element problems", SIAM Journal on Numerical Analysis 15, 1978.
 */
public final class NestedDissection {
    private static final int SMALLEST_PIECE = 8;

    /** A piece with no more nodes is not worth a search for its far end. */
    private static final int ROUGHLY_CUT = 100;

    private final int[] starts, neighbours, order, queue, depths;

    /** The last search that reached each node, or the greatest int once the node has its place. */
    private final int[] visits;

    private int searches;
    private int unplaced;

    private NestedDissection(int size, int[] from, int[] to) {
        starts = new int[size + 1];
        for (int link = 0; link < from.length; link++) {
            starts[from[link] + 1]++;
            starts[to[link] + 1]++;
        }
        for (int k = 0; k < size; k++) {
            starts[k + 1] += starts[k];
        }
        neighbours = new int[2 * from.length];
        int[] next = starts.clone();
        for (int link = 0; link < from.length; link++) {
            neighbours[next[from[link]]++] = to[link];
            neighbours[next[to[link]]++] = from[link];
        }
        order = new int[size];
        queue = new int[size];
        depths = new int[size];
        visits = new int[size];
        unplaced = size;
    }

    /** The nodes of the graph with these links, in the order in which to eliminate them. */
    public static int[] order(int size, int[] from, int[] to) {
        NestedDissection dissection = new NestedDissection(size, from, to);
        for (int node = 0; node < size; node++) {
            if (!dissection.isPlaced(node)) {
                dissection.dissect(node);
            }
        }
        return dissection.order;
    }

    /** Places the connected piece that holds this node. */
    private void dissect(int root) {
        int count = search(root);
        if (count > ROUGHLY_CUT) {
            // The levels round a far end are shorter than those round a node in the middle.
            search(queue[count - 1]);
        }
        int[] piece = Arrays.copyOf(queue, count);
        int middle = narrowestNearMiddle(piece);
        boolean whole = count <= SMALLEST_PIECE || middle == depths[piece[count - 1]];
        int firstOfCut = 0;
        for (int k = count - 1; k >= 0; k--) {
            if (whole || (depths[piece[k]] == middle && leadsDeeper(piece[k]))) {
                visits[piece[k]] = Integer.MAX_VALUE;
                order[--unplaced] = piece[k];
                firstOfCut = k;
            }
        }

        for (int k = 0; k < count; k++) {
            int node = piece[(firstOfCut + k) % count];
            if (!isPlaced(node)) {
                dissect(node);
            }
        }
    }

    /** The depth with the fewest nodes for the sizes of the halves that it leaves. */
    private int narrowestNearMiddle(int[] piece) {
        int best = depths[piece[piece.length - 1]];
        double least = Double.POSITIVE_INFINITY;
        int start = 1;
        for (int end = 2; end < piece.length; end++) {
            if (depths[piece[end]] > depths[piece[start]]) {
                double cost = (end - start) / ((double) start * (piece.length - end));
                if (cost < least) {
                    least = cost;
                    best = depths[piece[start]];
                }
                start = end;
            }
        }
        return best;
    }

    private boolean leadsDeeper(int node) {
        for (int at = starts[node]; at < starts[node + 1]; at++) {
            if (!isPlaced(neighbours[at]) && depths[neighbours[at]] > depths[node]) {
                return true;
            }
        }
        return false;
    }

    private boolean isPlaced(int node) {
        return visits[node] == Integer.MAX_VALUE;
    }

    /** Fills the queue with the unplaced nodes that the root reaches, nearest first, and returns their number. */
    private int search(int root) {
        int search = ++searches;
        int count = 1;
        queue[0] = root;
        visits[root] = search;
        depths[root] = 0;
        for (int k = 0; k < count; k++) {
            int node = queue[k];
            for (int at = starts[node], end = starts[node + 1]; at < end; at++) {
                int other = neighbours[at];
                if (visits[other] < search) {
                    visits[other] = search;
                    depths[other] = depths[node] + 1;
                    queue[count++] = other;
                }
            }
        }
        return count;
    }
}
