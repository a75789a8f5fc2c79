package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.Adjacency;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Halves some edges of a mesh. A triangle is always cut across its longest side first, so that its angles stay bounded.
 * See M. C. Rivara, "Algorithms for refining triangular grids suitable for adaptive and multigrid techniques",
 * International Journal for Numerical Methods in Engineering 20, 1984.
 */
final class Bisection {
    private final Connectivity coarse;
    private final Adjacency edges;

    /** The longest side of each triangle. */
    private final int[] longest;

    /** The new vertex on each edge, or -1. */
    private final int[] middles;

    private final IntStream.Builder corners = IntStream.builder();
    private final IntStream.Builder triangleParents = IntStream.builder();

    private Bisection(AreaGradient mesh) {
        coarse = mesh.connectivity;
        edges = coarse.edges;
        middles = new int[edges.edgeCount()];
        longest = new int[coarse.triangleCount];
        Arrays.setAll(longest, mesh::longestSide);
    }

    /** Halves the marked edges, and as many others as that takes. */
    static Connectivity of(AreaGradient mesh, BitSet marked) {
        Bisection bisection = new Bisection(mesh);
        return bisection.split(bisection.closure(marked));
    }

    private BitSet closure(BitSet wanted) {
        BitSet marked = (BitSet) wanted.clone();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int side = 0; side < edges.halfEdges(); side++) {
                if (marked.get(edges.edge(side)) && !marked.get(edges.edge(longest[side / 3]))) {
                    marked.set(edges.edge(longest[side / 3]));
                    grew = true;
                }
            }
        }
        return marked;
    }

    private Connectivity split(BitSet marked) {
        int[] halved = marked.stream().toArray();
        int[] parents = new int[3 * halved.length];
        double[] weights = new double[parents.length];
        Arrays.fill(middles, -1);
        for (int k = 0; k < halved.length; k++) {
            middles[halved[k]] = coarse.vertexCount + k;
            parents[3 * k] = edges.low(halved[k]);
            parents[3 * k + 1] = edges.high(halved[k]);
            Arrays.fill(weights, 3 * k, 3 * k + 2, 0.5);
        }
        for (int side : longest) {
            int a = coarse.corners[side];
            int b = coarse.corners[Adjacency.next(side)];
            int c = coarse.corners[Adjacency.previous(side)];
            int middle = middles[edges.edge(side)];
            if (middle < 0) {
                add(side / 3, a, b, c);
            } else {
                addHalf(Adjacency.next(side), b, c, middle);
                addHalf(Adjacency.previous(side), c, a, middle);
            }
        }
        WireContact wire = coarse.wire.cutAt(segment -> IntStream.of(
                        segment.from(), middles[edges.between(segment.from(), segment.to())], segment.to())
                .filter(vertex -> vertex >= 0)
                .toArray());
        return new Connectivity(
                new Nesting(coarse, parents, weights, triangleParents.build().toArray()),
                corners.build().toArray(),
                wire);
    }

    /** Adds the half of a triangle that keeps one of its sides, and halves it again if that side is marked. */
    private void addHalf(int side, int from, int to, int apex) {
        int middle = middles[edges.edge(side)];
        if (middle < 0) {
            add(side / 3, from, to, apex);
        } else {
            add(side / 3, from, middle, apex);
            add(side / 3, middle, to, apex);
        }
    }

    private void add(int parent, int a, int b, int c) {
        corners.add(a).add(b).add(c);
        triangleParents.add(parent);
    }
}
