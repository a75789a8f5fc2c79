package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.wire.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns chains into the meshes that the rest of the program keeps, and back. */
final class BaseMeshes {
    private BaseMeshes() {}

    static BaseMesh of(Chain chain) {
        chain.compact();
        List<Vec3> positions = new ArrayList<>();
        Map<Integer, BaseMesh.Anchor> anchors = new HashMap<>();

        for (Node node : chain.nodes) {

            if (node.isOnWire()) {
                WireSegment segment = node.segments.get(0);
                double t = segment.parameterAt(node);
                anchors.put(positions.size(), new BaseMesh.Anchor(segment.edge(), t));
                positions.add(chain.wire.edges.get(segment.edge()).at(t));
            } else {
                positions.add(chain.wire.unscaled(node.position));
            }
        }
        List<BaseMesh.Bubble> bubbles = IntStream.range(0, chain.volumes.size())
                .mapToObj(bubble -> new BaseMesh.Bubble(
                        chain.volumes.get(bubble) * Math.pow(chain.wire.scale(), 3),
                        chain.faces.stream()
                                .map(face -> face.coefficient.side(bubble))
                                .toList()))
                .toList();
        return new BaseMesh(positions, chain.triangles(), anchors, bubbles);
    }

    /**
     * The chain of a mesh, with its nodes where the mesh has them even if the wire has moved since.
     *
     * @return empty if the mesh does not hang on this wire's edges
     */
    static Optional<Chain> chain(List<Edge> edges, BaseMesh base, double coarsest) {
        ScaledWire wire = new ScaledWire(edges, base.positions(), coarsest);
        Chain chain = new Chain(wire);
        base.positions().forEach(position -> chain.addNode(wire.scaled(position), wire.coarsest));
        base.bubbles().forEach(bubble -> chain.volumes.add(bubble.volume() / Math.pow(wire.scale(), 3)));
        for (int k = 0; k < base.triangles().size(); k++) {
            Coefficient coefficient = new Coefficient(1, 0);
            for (int bubble = 0; bubble < base.bubbles().size(); bubble++) {
                int side = base.bubbles().get(bubble).sides().get(k);
                coefficient = coefficient.plus(Coefficient.wallOf(bubble).times(side));
            }
            Triangle triangle = base.triangles().get(k);
            chain.add(
                    chain.nodes.get(triangle.a()),
                    chain.nodes.get(triangle.b()),
                    chain.nodes.get(triangle.c()),
                    coefficient);
        }
        if (!anchor(chain, base)) {
            return Optional.empty();
        }
        int faces = chain.faces.size();
        FilmGroup.derive(chain, List.of());
        boolean whole = chain.faces.size() == faces
                && chain.nodes.stream()
                        .allMatch(node -> !node.isOnWire() || node.corner != Node.NONE || node.segments.size() == 2);
        return whole ? Optional.of(chain) : Optional.empty();
    }

    private static boolean anchor(Chain chain, BaseMesh base) {
        List<Edge> edges = chain.wire.edges;
        Map<Integer, Node> corners = new HashMap<>();
        Map<Integer, List<Node>> between = new HashMap<>();
        for (Map.Entry<Integer, BaseMesh.Anchor> entry : new TreeMap<>(base.anchors()).entrySet()) {
            Node node = chain.nodes.get(entry.getKey());
            int edge = entry.getValue().edge();
            node.t = entry.getValue().t();
            if (edge >= edges.size()) {
                return false;
            } else if (node.t > 0 && node.t < 1) {
                between.computeIfAbsent(edge, key -> new ArrayList<>()).add(node);
            } else {
                node.corner =
                        node.t <= 0 ? edges.get(edge).from() : edges.get(edge).to();
                if (corners.put(node.corner, node) != null) {
                    return false;
                }
            }
        }
        for (int edge = 0; edge < edges.size(); edge++) {
            List<Node> along = new ArrayList<>(between.getOrDefault(edge, List.of()));
            along.sort(Comparator.comparingDouble(node -> node.t));
            Optional.ofNullable(corners.get(edges.get(edge).from())).ifPresent(start -> along.add(0, start));
            Optional.ofNullable(corners.get(edges.get(edge).to())).ifPresent(along::add);
            // A curved edge that is bare has the same two ends as a side that only joins its corners.
            boolean bare = along.size() == 2
                    && !edges.get(edge).isStraight()
                    && along.get(0).isSmoothTo(along.get(1));
            for (int k = 1; !bare && k < along.size(); k++) {
                Node from = along.get(k - 1);
                Node to = along.get(k);
                if (from != to && from.valence(to) > 0 && !from.isWiredTo(to)) {
                    chain.addSegment(from, to, edge);
                }
            }
        }
        return true;
    }
}
