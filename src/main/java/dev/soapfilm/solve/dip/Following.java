package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.CotangentLaplacian;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Curve;
import dev.soapfilm.wire.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries a film from where its anchors say the wire was to where the wire is now. */
final class Following {
    /** The most that distances between places on the wire change in one substep, as a share of its diameter. */
    private static final double SUBSTEP = 0.03;

    private static final int MOST_SUBSTEPS = 40;
    private static final int SAMPLES = 24;

    /** A frame takes the fewest rounds, unless the film is rearranging, which a mesh alone cannot carry over. */
    private static final int FEWEST_ROUNDS = 2;

    private static final int MOST_ROUNDS = 14;

    private Following() {}

    static Optional<BaseMesh> follow(List<Edge> edges, BaseMesh base, FilmListener listener) {
        Optional<BaseMesh> film = Optional.of(base);
        for (List<Edge> step : path(edges, base)) {
            film = film.flatMap(mesh -> BaseMeshes.chain(step, mesh, Dips.COARSE))
                    .map(chain -> {
                        attach(chain);
                        Sizing.measure(chain);
                        Relaxation relaxation = new Relaxation(chain, 0, 0, listener, round -> {});
                        for (int k = 0; k < FEWEST_ROUNDS || (k < MOST_ROUNDS && relaxation.isRearranging()); k++) {
                            relaxation.round();
                        }
                        return BaseMeshes.of(chain);
                    });
        }
        return film;
    }

    static Optional<BaseMesh> settle(List<Edge> edges, BaseMesh base, FilmListener listener, Consumer<Chain> watcher) {
        if (!hangsOn(edges, base)) {
            return carried(edges, base, listener).flatMap(chain -> Relaxation.rest(chain, listener, watcher));
        }
        Chain chain = BaseMeshes.chain(edges, base, Dips.COARSE).orElse(null);
        if (chain == null || !Relaxation.isBalanced(chain)) {
            return Optional.ofNullable(chain).flatMap(slack -> Relaxation.rest(slack, listener, watcher));
        }
        if (!Pulling.isStrained(chain, Pulling.PEELING_RATE)) {
            return Optional.of(base);
        }
        // Only trying shows whether sheets that meet at nearly 120 degrees on the wire will leave it.
        Topology before = Topology.of(chain.sheets());
        return Relaxation.rest(chain, listener, watcher)
                .map(rested -> Topology.of(chain.sheets()).equals(before) ? base : rested);
    }

    /** The chain of a mesh, on the wire as it is now. */
    static Optional<Chain> carried(List<Edge> edges, BaseMesh base, FilmListener listener) {
        return (hangsOn(edges, base) ? Optional.of(base) : follow(edges, base, listener))
                .flatMap(mesh -> BaseMeshes.chain(edges, mesh, Dips.COARSE));
    }

    /** Whether the anchored vertices are on the wire already, but for rounding. */
    private static boolean hangsOn(List<Edge> edges, BaseMesh base) {
        double slack = base.anchors().isEmpty()
                ? 0
                : 1e-9 * Bounds.of(base.positions()).longestSide();
        return base.anchors().entrySet().stream().allMatch(entry -> {
            BaseMesh.Anchor anchor = entry.getValue();
            Vec3 stored = base.positions().get(entry.getKey());
            return anchor.edge() < edges.size() && anchor.on(edges).distanceTo(stored) <= slack;
        });
    }

    /** The wires that lead in small steps from the mesh's own to this one, which is the last. */
    private static List<List<Edge>> path(List<Edge> edges, BaseMesh base) {
        Map<Integer, BaseMesh.Anchor> anchors = new TreeMap<>(base.anchors());
        if (anchors.isEmpty() || anchors.values().stream().anyMatch(anchor -> anchor.edge() >= edges.size())) {
            return List.of(edges);
        }
        List<Vec3> before = anchors.keySet().stream().map(base.positions()::get).toList();
        List<Vec3> after =
                anchors.values().stream().map(anchor -> anchor.on(edges)).toList();
        int steps = (int) Math.min(MOST_SUBSTEPS, Math.ceil(distortion(before, after) / SUBSTEP));
        List<List<Edge>> path = new ArrayList<>();
        List<NavigableMap<Double, Vec3>> lags = steps > 1 ? lags(edges, base) : List.of();
        for (int step = 1; step < steps; step++) {
            double share = 1 - (double) step / steps;
            path.add(IntStream.range(0, edges.size())
                    .mapToObj(k -> new Edge(
                            edges.get(k).from(),
                            edges.get(k).to(),
                            new Lagging(edges.get(k).curve(), lags.get(k), share)))
                    .toList());
        }
        path.add(edges);
        return path;
    }

    /** How much two sets of points differ in shape. Turning, moving and scaling do not count. */
    private static double distortion(List<Vec3> before, List<Vec3> after) {
        double oldSize = Points.diameter(before);
        double newSize = Points.diameter(after);
        double most = 0;
        for (int i = 0; i < before.size(); i += Math.max(1, before.size() / SAMPLES)) {
            for (int j = 0; j < before.size(); j++) {
                double old = before.get(i).distanceTo(before.get(j)) / oldSize;
                most = Math.max(most, Math.abs(after.get(i).distanceTo(after.get(j)) / newSize - old));
            }
        }
        return most;
    }

    /** For each edge, by parameter, the way from the wire back to the mesh's anchored vertices. */
    private static List<NavigableMap<Double, Vec3>> lags(List<Edge> edges, BaseMesh base) {
        List<NavigableMap<Double, Vec3>> lags = Stream.<NavigableMap<Double, Vec3>>generate(TreeMap::new)
                .limit(edges.size())
                .toList();
        Map<Integer, Vec3> atCorners = new HashMap<>();
        base.anchors().forEach((vertex, anchor) -> {
            Edge edge = edges.get(anchor.edge());
            Vec3 lag = base.positions().get(vertex).minus(edge.at(anchor.t()));
            lags.get(anchor.edge()).put(anchor.t(), lag);
            if (anchor.t() <= 0 || anchor.t() >= 1) {
                atCorners.put(anchor.t() <= 0 ? edge.from() : edge.to(), lag);
            }
        });
        for (int k = 0; k < edges.size(); k++) {
            lags.get(k).put(0.0, atCorners.getOrDefault(edges.get(k).from(), Vec3.ZERO));
            lags.get(k).put(1.0, atCorners.getOrDefault(edges.get(k).to(), Vec3.ZERO));
        }
        return lags;
    }

    /** A curve that still has some share of its way to go. */
    private record Lagging(Curve goal, NavigableMap<Double, Vec3> lags, double share) implements Curve {
        @Override
        public Vec3 at(double t) {
            Map.Entry<Double, Vec3> low = Objects.requireNonNull(lags.floorEntry(Math.max(0, t)));
            Map.Entry<Double, Vec3> high = Objects.requireNonNull(lags.ceilingEntry(Math.min(1, t)));
            double width = high.getKey() - low.getKey();
            Vec3 lag = low.getValue().towards(high.getValue(), width > 0 ? (t - low.getKey()) / width : 0);
            return goal.at(t).plus(share, lag);
        }

        @Override
        public String place(double t) {
            return goal.place(t);
        }
    }

    /**
     * Puts the anchored nodes on the wire, and extends their moves harmonically. The coordinates of a film at rest are
     * harmonic themselves, so it follows an affine map of its wire exactly.
     */
    static void attach(Chain chain) {
        Map<Node, Vec3> toWire = new LinkedHashMap<>();
        for (Node node : chain.nodes) {
            if (node.isOnWire()) {
                WireSegment segment = node.segments.get(0);
                toWire.put(
                        node,
                        chain.wire.at(segment.edge(), segment.parameterAt(node)).minus(node.position));
            }
        }
        if (toWire.values().stream().allMatch(move -> move.length() < 1e-9)) {
            return;
        }
        // A free bubble makes only the mean move, and a slight mass keeps the matrix definite there.
        Vec3 mean = Points.mean(List.copyOf(toWire.values()));
        double[] moves = Vectors.of(chain.nodes.stream()
                .map(node -> toWire.getOrDefault(node, mean))
                .toList());
        CotangentLaplacian laplacian = new CotangentLaplacian(
                new Adjacency(chain.nodes.size(), chain.triangles()),
                node -> chain.nodes.get(node).isOnWire());
        boolean definite = laplacian.fit(corner -> chain.faces.get(corner / 3).corner(corner % 3).position, 1e-7);
        double[] extended = definite ? laplacian.harmonic(moves) : moves;
        chain.nodes.forEach(node -> node.position = node.position.plus(Vectors.get(extended, node.index)));
    }
}
