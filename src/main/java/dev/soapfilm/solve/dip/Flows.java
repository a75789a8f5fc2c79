package dev.soapfilm.solve.dip;

import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.wire.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a film's boundary is to be: a coefficient for each edge of the wire, balanced at every corner. */
final class Flows {
    /** For each independent cycle, how often it runs along each edge. */
    private final List<int[]> cycles = new ArrayList<>();

    private final int edgeCount;

    /** Each edge that is not in a spanning forest closes one cycle. Loose ends are on none. */
    Flows(List<Edge> edges, int corners) {
        edgeCount = edges.size();
        List<List<Integer>> meeting = new ArrayList<>();
        for (int corner = 0; corner < corners; corner++) {
            meeting.add(new ArrayList<>());
        }
        DisjointSets joined = new DisjointSets(corners);
        List<Integer> closing = new ArrayList<>();
        for (int k = 0; k < edgeCount; k++) {
            Edge edge = edges.get(k);
            if (joined.representative(edge.from()) == joined.representative(edge.to())) {
                closing.add(k);
            } else {
                joined.join(edge.from(), edge.to());
                meeting.get(edge.from()).add(k);
                meeting.get(edge.to()).add(k);
            }
        }
        int[] towardsRoot = rootForest(edges, meeting, joined);
        for (int k : closing) {
            int[] cycle = new int[edgeCount];
            cycle[k] = 1;
            for (int sign = -1; sign <= 1; sign += 2) {
                int corner = sign > 0 ? edges.get(k).to() : edges.get(k).from();
                while (towardsRoot[corner] >= 0) {
                    Edge step = edges.get(towardsRoot[corner]);
                    cycle[towardsRoot[corner]] += step.from() == corner ? sign : -sign;
                    corner = step.from() + step.to() - corner;
                }
            }
            cycles.add(cycle);
        }
    }

    /** For each corner, the edge that leads towards the root of its tree, or -1 at a root. */
    private static int[] rootForest(List<Edge> edges, List<List<Integer>> meeting, DisjointSets trees) {
        int[] towardsRoot = new int[meeting.size()];
        Arrays.fill(towardsRoot, -1);
        Deque<Integer> reached = new ArrayDeque<>();
        IntStream.range(0, meeting.size())
                .filter(corner -> trees.representative(corner) == corner)
                .forEach(reached::add);
        while (!reached.isEmpty()) {
            int corner = reached.remove();
            for (int edge : meeting.get(corner)) {
                if (edge != towardsRoot[corner]) {
                    int next = edges.get(edge).from() + edges.get(edge).to() - corner;
                    towardsRoot[next] = edge;
                    reached.add(next);
                }
            }
        }
        return towardsRoot;
    }

    int cycleCount() {
        return cycles.size();
    }

    /** A free generator on each cycle, so that the film meets every loop that links the wire. */
    List<Coefficient> full() {
        SplittableRandom random = new SplittableRandom(1);
        return combine(cycle -> new Coefficient(random.nextLong(), 0));
    }

    /** The integers, for two-sided films. A cycle whose bit is set runs backwards. */
    List<Coefficient> twoSided(long reversed) {
        return combine(cycle -> new Coefficient(((reversed >>> cycle) & 1) == 0 ? 1 : -1, 0));
    }

    /** The integers modulo two, for films that may be one-sided. */
    List<Coefficient> moduloTwo() {
        return combine(cycle -> Coefficient.HALF);
    }

    private List<Coefficient> combine(IntFunction<Coefficient> onCycle) {
        Coefficient[] flows = new Coefficient[edgeCount];
        Arrays.fill(flows, Coefficient.ZERO);
        for (int cycle = 0; cycle < cycles.size(); cycle++) {
            Coefficient coefficient = onCycle.apply(cycle);
            int[] runs = cycles.get(cycle);
            Arrays.setAll(
                    flows, edge -> runs[edge] == 0 ? flows[edge] : flows[edge].plus(coefficient.times(runs[edge])));
        }
        return List.of(flows);
    }
}
