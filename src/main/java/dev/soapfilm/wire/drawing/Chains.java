package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.drawing.Joints.Stroke;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Follows a graph's strokes into loops and frames, and sets aside the lines that end in the air. */
final class Chains {
    /** The points at which only one stroke ends. */
    final List<Vec3> looseEnds = new ArrayList<>();

    private final List<Vec3> points;
    private final List<Stroke> strokes;
    private final List<List<Integer>> strokesAt = new ArrayList<>();
    private final int[] degrees;
    private final boolean[] used;

    /** A connected part: one closed chain, or the chains between a frame's branch points. */
    record Piece(List<List<Bezier>> chains) {}

    Chains(Joints joints) {
        points = joints.points;
        strokes = joints.strokes;
        used = new boolean[strokes.size()];
        points.forEach(point -> strokesAt.add(new ArrayList<>(2)));
        for (int k = 0; k < strokes.size(); k++) {
            strokesAt.get(strokes.get(k).from()).add(k);
            strokesAt.get(strokes.get(k).to()).add(k);
        }
        degrees = strokesAt.stream().mapToInt(List::size).toArray();
        Network.requireEdges(IntStream.of(degrees).max().orElse(0));
        int[] loose =
                IntStream.range(0, degrees.length).filter(k -> degrees[k] == 1).toArray();
        for (int end : loose) {
            looseEnds.add(points.get(end));
            for (int at = end; degrees[at] == 1; degrees[at]--) {
                degrees[at] = 0;
                at = take(at).other(at);
            }
        }
    }

    /** Uses up a stroke at a point: one that leaves it, if there is one, so that a mesh's rim keeps its direction. */
    private Stroke take(int point) {
        List<Integer> left = strokesAt.get(point);
        left.removeIf(k -> used[k]);
        int index = left.stream()
                .filter(k -> strokes.get(k).from() == point)
                .findFirst()
                .orElse(left.get(0));
        used[index] = true;
        return strokes.get(index);
    }

    private Bezier leaving(int point, Stroke stroke) {
        return (stroke.from() == point ? stroke.span() : stroke.span().reversed())
                .withEnds(points.get(point), points.get(stroke.other(point)));
    }

    /**
     * In the order of their first strokes. To be called once.
     *
     * @param holes whether loops that only touch, as the holes of a mesh do at a vertex, are separate ones
     */
    List<Piece> pieces(boolean holes) {

        DisjointSets components = new DisjointSets(points.size());
        IntStream.range(0, strokes.size())
                .filter(k -> !used[k])
                .forEach(k ->
                        components.join(strokes.get(k).from(), strokes.get(k).to()));
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        IntStream.range(0, strokes.size()).filter(k -> !used[k]).forEach(k -> members.computeIfAbsent(
                        components.representative(strokes.get(k).from()), unused -> new ArrayList<>())
                .add(k));
        List<Piece> pieces = new ArrayList<>();
        for (List<Integer> component : members.values()) {
            int[] branches = component.stream()
                    .flatMapToInt(k ->
                            IntStream.of(strokes.get(k).from(), strokes.get(k).to()))
                    .filter(point -> degrees[point] > 2)
                    .distinct()
                    .toArray();
            if (branches.length == 0 || (holes && IntStream.of(branches).allMatch(point -> degrees[point] % 2 == 0))) {
                for (int first : component) {
                    if (!used[first]) {
                        addCycles(strokes.get(first).from(), pieces);
                    }
                }
            } else {
                pieces.add(frame(branches));
            }
        }
        return pieces;
    }

    /** Walks until it is back, and cuts off a loop whenever it meets its own path. */
    private void addCycles(int start, List<Piece> pieces) {
        List<Bezier> path = new ArrayList<>();
        Map<Vec3, Integer> visits = new HashMap<>();
        int at = start;
        do {
            visits.put(points.get(at), path.size());
            Stroke stroke = take(at);
            path.add(leaving(at, stroke));
            at = stroke.other(at);
            Integer visit = visits.get(points.get(at));
            if (visit != null) {
                List<Bezier> loop = path.subList(visit, path.size());
                pieces.add(new Piece(List.of(List.copyOf(loop))));
                loop.forEach(span -> visits.remove(span.start()));
                loop.clear();
            }
        } while (!path.isEmpty());
    }

    private Piece frame(int[] branches) {
        List<List<Bezier>> chains = new ArrayList<>();
        for (int branch : branches) {
            while (strokesAt.get(branch).stream().anyMatch(k -> !used[k])) {
                List<Bezier> chain = new ArrayList<>();
                int at = branch;
                do {
                    Stroke stroke = take(at);
                    chain.add(leaving(at, stroke));
                    at = stroke.other(at);
                } while (degrees[at] == 2);
                chains.add(chain);
            }
        }
        return new Piece(chains);
    }
}
