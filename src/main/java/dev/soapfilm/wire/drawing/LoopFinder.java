package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.drawing.SpanGraph.GraphSpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Follows a graph's spans into loops and frames, and sets aside the lines that end in the air. */
final class LoopFinder {
    /** How many of the spans at a point have a say in its place. */
    private static final int MOST_COMPARED = 8;

    /** The points at which only one span ends. */
    final List<Vec3> looseEnds = new ArrayList<>();

    /** Whether some lines hang on no loop at all. */
    boolean hasFreeLines;

    private final List<Vec3> points;
    private final List<GraphSpan> spans;
    private final List<List<Integer>> spansAt = new ArrayList<>();
    private final int[] degrees;
    private final boolean[] used;

    /** A connected part: one closed chain, or the chains between a frame's branch points. */
    record Component(List<List<Bezier>> chains) {}

    LoopFinder(SpanGraph graph) {
        points = graph.points;
        spans = graph.spans;
        used = new boolean[spans.size()];
        points.forEach(point -> spansAt.add(new ArrayList<>(2)));
        for (int k = 0; k < spans.size(); k++) {
            spansAt.get(spans.get(k).from()).add(k);
            spansAt.get(spans.get(k).to()).add(k);
        }
        degrees = spansAt.stream().mapToInt(List::size).toArray();
        Network.requireEdges(IntStream.of(degrees).max().orElse(0));
        int[] loose =
                IntStream.range(0, degrees.length).filter(k -> degrees[k] == 1).toArray();
        for (int end : loose) {
            looseEnds.add(points.get(end));
            for (int at = end; degrees[at] == 1; degrees[at]--) {
                degrees[at] = 0;
                at = take(at).other(at);
                hasFreeLines |= degrees[at] == 1;
            }
        }
        IntStream.range(0, points.size()).forEach(this::settle);
    }

    /**
     * Moves a point to where most of the spans that are left end, so that a stray line cannot dent the loop that it touches.
     * Between equals the end of a line wins, since it was written down while that of an arc was worked out.
     */
    private void settle(int point) {
        List<Bezier> left = spansAt.get(point).stream()
                .filter(k -> !used[k])
                .limit(MOST_COMPARED)
                .map(k -> spans.get(k).leaving(point))
                .toList();
        Comparator<Bezier> byDistanceToOthers = Comparator.comparingDouble(one -> left.stream()
                .mapToDouble(other -> other.start().distanceTo(one.start()))
                .sum());
        // Adding zero turns -0.0 into 0.0, since the two would be different keys in a map.
        left.stream()
                .min(byDistanceToOthers.thenComparingInt(Bezier::degree))
                .ifPresent(best -> points.set(point, best.start().plus(Vec3.ZERO)));
    }

    /** Uses up a span at a point: one that leaves it, if there is one, so that a mesh's rim keeps its direction. */
    private GraphSpan take(int point) {
        List<Integer> left = spansAt.get(point);
        left.removeIf(k -> used[k]);
        int index = left.stream()
                .filter(k -> spans.get(k).from() == point)
                .findFirst()
                .orElse(left.get(0));
        used[index] = true;
        return spans.get(index);
    }

    private Bezier leaving(int point, GraphSpan span) {
        return span.leaving(point).withEnds(points.get(point), points.get(span.other(point)));
    }

    /**
     * The loops and frames, in the order of their first spans. It uses the spans up, and so can be called only once.
     *
     * @param holes whether loops that only touch, as the holes of a mesh do at a vertex, are separate ones
     */
    List<Component> components(boolean holes) {
        DisjointSets connected = new DisjointSets(points.size());
        IntStream.range(0, spans.size())
                .filter(k -> !used[k])
                .forEach(k -> connected.join(spans.get(k).from(), spans.get(k).to()));
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        IntStream.range(0, spans.size()).filter(k -> !used[k]).forEach(k -> members.computeIfAbsent(
                        connected.representative(spans.get(k).from()), unused -> new ArrayList<>())
                .add(k));
        List<Component> found = new ArrayList<>();
        for (List<Integer> component : members.values()) {
            int[] branches = component.stream()
                    .flatMapToInt(
                            k -> IntStream.of(spans.get(k).from(), spans.get(k).to()))
                    .filter(point -> degrees[point] > 2)
                    .distinct()
                    .toArray();
            if (branches.length == 0 || (holes && IntStream.of(branches).allMatch(point -> degrees[point] % 2 == 0))) {
                for (int first : component) {
                    if (!used[first]) {
                        addCycles(spans.get(first).from(), found);
                    }
                }
            } else {
                found.add(frame(branches));
            }
        }
        return found;
    }

    /** Walks from a point until it is back there, and cuts off a loop whenever it meets its own path. */
    private void addCycles(int start, List<Component> found) {
        List<Bezier> path = new ArrayList<>();
        Map<Vec3, Integer> visits = new HashMap<>();
        int at = start;
        do {
            visits.put(points.get(at), path.size());
            GraphSpan span = take(at);
            path.add(leaving(at, span));
            at = span.other(at);
            Integer visit = visits.get(points.get(at));
            if (visit != null) {
                List<Bezier> loop = path.subList(visit, path.size());
                found.add(new Component(List.of(List.copyOf(loop))));
                loop.forEach(curve -> visits.remove(curve.start()));
                loop.clear();
            }
        } while (!path.isEmpty());
    }

    private Component frame(int[] branches) {
        List<List<Bezier>> chains = new ArrayList<>();
        for (int branch : branches) {
            while (spansAt.get(branch).stream().anyMatch(k -> !used[k])) {
                List<Bezier> chain = new ArrayList<>();
                int at = branch;
                do {
                    GraphSpan span = take(at);
                    chain.add(leaving(at, span));
                    at = span.other(at);
                } while (degrees[at] == 2);
                chains.add(chain);
            }
        }
        return new Component(chains);
    }
}
