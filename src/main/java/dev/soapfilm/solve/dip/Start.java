package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.wire.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A first, slack chain with a given boundary. Any triangles may be laid first, and cones then complete them. */
final class Start {
    private static final int MOST_HALVINGS = 16;

    final Chain chain;
    private final List<Coefficient> flows;

    /** An edge on which the boundary is not yet what it should be. */
    private record Gap(Node from, Node to, Coefficient lacking) {}

    /** Lays nodes along the edges that carry a flow. */
    Start(ScaledWire wire, List<Coefficient> flows) {
        this.flows = flows;
        chain = new Chain(wire);
        Map<Integer, Node> corners = new HashMap<>();
        for (int edge = 0; edge < flows.size(); edge++) {
            if (!flows.get(edge).isZero()) {
                Node last = corner(corners, edge, 0);
                for (double t : wire.spacing().parameters(edge)) {
                    Node node = chain.addNode(wire.at(edge, t), wire.coarsest);
                    node.t = t;
                    chain.addSegment(last, node, edge);
                    last = node;
                }
                chain.addSegment(last, corner(corners, edge, 1), edge);
            }
        }
    }

    private Node corner(Map<Integer, Node> corners, int edge, int end) {
        Edge whole = chain.wire.edges.get(edge);
        return corners.computeIfAbsent(end == 0 ? whole.from() : whole.to(), corner -> {
            Node node = chain.addNode(chain.wire.at(edge, end), chain.wire.coarsest);
            node.corner = corner;
            return node;
        });
    }

    Coefficient flow(WireSegment segment) {
        return flows.get(segment.edge());
    }

    Vec3 centre() {
        return Points.mean(chain.nodes.stream().map(node -> node.position).toList());
    }

    /** Completes the chain by a cone over each connected gap, with its apex off centre by a share of its reach. */
    Chain withCones(Supplier<Vec3> offsets) {
        List<Gap> gaps = gaps();
        DisjointSets parts = new DisjointSets(chain.nodes.size());
        gaps.forEach(gap -> parts.join(gap.from().index, gap.to().index));
        Map<Integer, List<Gap>> groups = gaps.stream()
                .collect(Collectors.groupingBy(
                        gap -> parts.representative(gap.from().index), TreeMap::new, Collectors.toList()));
        for (List<Gap> group : groups.values()) {
            List<Vec3> points = group.stream()
                    .flatMap(gap -> Stream.of(gap.from().position, gap.to().position))
                    .toList();
            Vec3 centre = Points.mean(points);
            double reach = points.stream().mapToDouble(centre::distanceTo).max().orElseThrow();
            addCone(group, centre.plus(reach, offsets.get()));
        }
        return subdivided();
    }

    private List<Gap> gaps() {
        List<Gap> gaps = new ArrayList<>();
        for (WireSegment segment : chain.segments()) {
            Coefficient present = Chain.boundary(segment.from(), segment.to());
            gaps.add(new Gap(segment.from(), segment.to(), flow(segment).plus(present.times(-1))));
        }
        for (Node node : chain.nodes) {
            for (Node neighbour : node.link().neighbours) {
                if (node.index < neighbour.index && !node.isWiredTo(neighbour)) {
                    gaps.add(new Gap(node, neighbour, Chain.boundary(neighbour, node)));
                }
            }
        }
        gaps.removeIf(gap -> gap.lacking().isZero());
        return gaps;
    }

    private void addCone(List<Gap> gaps, Vec3 apex) {
        Node tip = chain.addNode(apex, chain.wire.coarsest);
        gaps.forEach(gap -> chain.add(gap.from(), gap.to(), tip, gap.lacking()));
    }

    private Chain subdivided() {
        for (int pass = 0; pass < MOST_HALVINGS; pass++) {
            chain.compact();
            Sizing.update(chain);
            int splits = Remeshing.resize(chain);
            Remeshing.flip(chain);
            Remeshing.smooth(chain);
            if (splits < 0.02 * chain.nodes.size()) {
                break;
            }
        }
        chain.compact();
        return chain;
    }
}
