package dev.soapfilm.film.conjugate;

import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * The tree of shortest paths over a mesh's edges (E. W. Dijkstra, "A note on two problems in connexion with graphs",
 * Numerische Mathematik 1, 1959).
 *
 * @param steps one for each vertex that is reached, the cheapest first
 */
record ShortestPaths(List<Step> steps) {
    /** A step from one vertex to another along the edge of a half-edge, in either direction. */
    record Step(int from, int to, int halfEdge, double cost) {}

    static ShortestPaths from(int root, TriangleMesh mesh, IntToDoubleFunction costOfHalfEdge) {
        Adjacency sides = mesh.adjacency();
        List<List<Integer>> around = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(mesh.vertices().size())
                .toList();
        for (int side = 0; side < sides.halfEdges(); side++) {
            if (sides.first(side) == side) {
                around.get(sides.from(side)).add(side);
                around.get(sides.to(side)).add(side);
            }
        }
        boolean[] reached = new boolean[around.size()];
        List<Step> steps = new ArrayList<>();
        PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
        queue.add(new Step(root, root, -1, 0));
        while (!queue.isEmpty()) {
            Step step = queue.remove();
            if (!reached[step.to]) {
                reached[step.to] = true;
                steps.add(step);
                for (int side : around.get(step.to)) {
                    int other = sides.from(side) + sides.to(side) - step.to;
                    if (!reached[other]) {
                        queue.add(new Step(step.to, other, side, step.cost + costOfHalfEdge.applyAsDouble(side)));
                    }
                }
            }
        }
        return new ShortestPaths(steps.subList(1, steps.size()));
    }
}
