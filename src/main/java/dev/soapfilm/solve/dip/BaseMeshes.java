package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.WireStretch;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.wire.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        if (base.anchors().values().stream().anyMatch(anchor -> anchor.edge() >= edges.size())) {
            return Optional.empty();
        }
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
        anchor(chain, base);
        int faces = chain.faces.size();
        FilmGroup.derive(chain, List.of());
        boolean whole = chain.faces.size() == faces
                && chain.nodes.stream()
                        .allMatch(node -> !node.isOnWire() || node.corner != Node.NONE || node.segments.size() == 2);
        return whole ? Optional.of(chain) : Optional.empty();
    }

    private static void anchor(Chain chain, BaseMesh base) {
        List<Edge> edges = chain.wire.edges;
        base.anchors().forEach((vertex, anchor) -> {
            Node node = chain.nodes.get(vertex);
            Edge edge = edges.get(anchor.edge());
            node.t = anchor.t();
            node.corner = node.t == 0 ? edge.from() : node.t == 1 ? edge.to() : Node.NONE;
        });
        for (WireStretch stretch : base.stretches(edges)) {
            Node from = chain.nodes.get(stretch.from());
            Node to = chain.nodes.get(stretch.to());
            // A curved edge that is bare has the same two ends as a side that only joins its corners.
            boolean bare = stretch.end() - stretch.start() == 1
                    && !edges.get(stretch.edge()).isStraight()
                    && from.isSmoothTo(to);
            if (!bare && stretch.end() <= 1 && from != to && from.valence(to) > 0 && !from.isWiredTo(to)) {
                chain.addSegment(from, to, stretch.edge());
            }
        }
    }
}
