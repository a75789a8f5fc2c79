package dev.soapfilm.mesh.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The loops in which a surface meets a cube's faces, for each of the 256 choices of inner corners. Bit a of a corner's
 * number is its coordinate along axis a; edge 3 c + a runs from corner c along axis a.
 *
 * <p>A face with two inner corners on a diagonal joins them. So a wall that is one cube thick has no holes, and the
 * loops in one cube have disjoint convex hulls.
 */
final class CubeCases {
    private static final List<List<Loop>> LOOPS =
            IntStream.range(0, 256).mapToObj(CubeCases::trace).toList();

    /**
     * Edges in order, anticlockwise from outside the body.
     *
     * @param revisits whether it crosses some face twice, so that a fan from one of its own points might lie in that face
     */
    record Loop(List<Integer> edges, boolean revisits) {}

    private CubeCases() {}

    static List<Loop> loops(int innerCorners) {
        return LOOPS.get(innerCorners);
    }

    /** Face 2 a + s is where coordinate a is s. Its corners go anticlockwise from outside the cube. */
    static int corner(int face, int index) {
        int axis = face / 2;
        int turn = (face % 2 == 1 ? index : -index) & 3;
        return ((face % 2) << axis) | (((turn + 1) / 2 % 2) << ((axis + 1) % 3)) | ((turn / 2) << ((axis + 2) % 3));
    }

    private static List<Loop> trace(int inner) {
        int[] next = new int[24];
        int[] faces = new int[24];
        Arrays.fill(next, -1);
        for (int face = 0; face < 6; face++) {
            for (int k = 0; k < 4; k++) {
                if (!isInner(inner, face, k) && isInner(inner, face, k + 1)) {
                    int back = k;
                    while (!isInner(inner, face, back)) {
                        back--;
                    }
                    next[edge(face, k)] = edge(face, back);
                    faces[edge(face, k)] = face;
                }
            }
        }
        List<Loop> loops = new ArrayList<>();
        for (int start = 0; start < next.length; start++) {
            List<Integer> edges = new ArrayList<>();
            int at = start;
            while (next[at] >= 0) {
                edges.add(at);
                int following = next[at];
                next[at] = -1;
                at = following;
            }
            if (!edges.isEmpty()) {
                loops.add(new Loop(
                        edges,
                        edges.stream().map(edge -> faces[edge]).distinct().count() < edges.size()));
            }
        }
        return loops;
    }

    private static boolean isInner(int inner, int face, int index) {
        return ((inner >> corner(face, index)) & 1) == 1;
    }

    private static int edge(int face, int index) {
        int from = corner(face, index);
        int to = corner(face, index + 1);
        return 3 * (from & to) + Integer.numberOfTrailingZeros(from ^ to);
    }
}
