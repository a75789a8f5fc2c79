package dev.soapfilm.mesh;

import java.util.stream.IntStream;

/** Disjoint sets of vertex indices, each represented by its lowest. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    public void join(int one, int other) {
        int a = representative(one);
        int b = representative(other);
        parents[Math.max(a, b)] = Math.min(a, b);
    }

    public int representative(int index) {
        int at = index;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
