package dev.soapfilm.mesh;

import java.util.stream.IntStream;

/** Disjoint sets of vertex indices, each represented by its lowest. */
final class Groups {
    private final int[] parents;

    Groups(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    void join(int one, int other) {
        int a = representative(one);
        int b = representative(other);
        parents[Math.max(a, b)] = Math.min(a, b);
    }

    int representative(int index) {
        int at = index;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
