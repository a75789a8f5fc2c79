package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.film.WireStretch;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Where a mesh touches its wire.
 *
 * @param segments the mesh's edges that lie along the wire, in order along each of the wire's edges
 */
record WireContact(Network network, Units units, Map<Integer, Anchor> anchors, List<WireStretch> segments) {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    static WireContact of(Network network, Units units, BaseMesh base, Adjacency edges) {
        return new WireContact(
                network,
                units,
                base.anchors(),
                base.stretches(network.edges()).stream()
                        .filter(segment -> edges.between(segment.from(), segment.to()) >= 0)
                        .toList());
    }

    /** Cuts each segment at the vertices that a subdivision has put on it, which are given in order with its ends. */
    WireContact cutAt(Function<WireStretch, int[]> chains) {
        Map<Integer, Anchor> more = new HashMap<>(4 * anchors.size());
        more.putAll(anchors);
        List<WireStretch> pieces = new ArrayList<>();
        for (WireStretch segment : segments) {
            int[] chain = chains.apply(segment);
            int parts = chain.length - 1;
            double step = (segment.end() - segment.start()) / parts;
            for (int k = 0; k < parts; k++) {
                double start = segment.start() + k * step;
                pieces.add(new WireStretch(chain[k], chain[k + 1], segment.edge(), start, start + step));
                if (k > 0) {
                    more.put(chain[k], segment.at((double) k / parts));
                }
            }
        }
        return new WireContact(network, units, more, pieces);
    }

    boolean isCorner(Anchor anchor) {
        Edge edge = network.edges().get(anchor.edge());
        return anchor.t() % 1 == 0
                && !network.corners()
                        .get(anchor.t() == 0 ? edge.from() : edge.to())
                        .seam();
    }

    Vec3 position(Anchor anchor) {
        return units.fromWorld(anchor.on(network.edges()));
    }

    /** Returns the positions with the anchored vertices, from some number on, put on the wire. */
    double[] snap(double[] xyz, int firstVertex) {
        double[] snapped = xyz.clone();
        anchors.forEach((vertex, anchor) -> {
            // A new vertex on a straight edge is in its place already, and more exactly than the world's digits say.
            boolean inPlace =
                    firstVertex > 0 && network.edges().get(anchor.edge()).isStraight();
            if (vertex >= firstVertex && !inPlace) {
                Vectors.set(snapped, vertex, position(anchor));
            }
        });
        return snapped;
    }

    /** How far the wire strays from a segment's chord. Samples at uneven places cannot all miss a regular ripple. */
    double sagitta(WireStretch segment, double[] xyz) {
        if (network.edges().get(segment.edge()).isStraight()) {
            return 0;
        }
        Vec3 from = Vectors.get(xyz, segment.from());
        Vec3 direction = Vectors.get(xyz, segment.to()).minus(from).unit();
        double sagitta = 0;
        for (double share : new double[] {GOLDEN, 1 - GOLDEN}) {
            sagitta = Math.max(
                    sagitta,
                    position(segment.at(share)).minus(from).cross(direction).length());
        }
        return sagitta;
    }

    /** The area that ripples of the wire may add, if they are so short that the segments pass over them. */
    double unseenArea(double[] xyz) {
        double area = 0;
        for (WireStretch segment : segments) {
            if (!network.edges().get(segment.edge()).isStraight()) {
                // The cubic through four even samples stands for all that the levels have seen of the wire.
                Vec3 cubic = Vec3.ZERO;
                for (int k = 0; k < 4; k++) {
                    double weight = 1;
                    for (int other = 0; other < 4; other++) {
                        weight *= other == k ? 1 : (3 * GOLDEN - other) / (k - other);
                    }
                    Vec3 sample = k % 3 == 0
                            ? Vectors.get(xyz, k == 0 ? segment.from() : segment.to())
                            : position(segment.at(k / 3.0));
                    cubic = cubic.plus(weight, sample);
                }
                double length = Vectors.distance(xyz, segment.from(), segment.to());
                area += length * cubic.distanceTo(position(segment.at(GOLDEN)));
            }
        }
        return area;
    }

    /** The length of the wire that the film touches. */
    double length(double[] xyz) {
        return segments.stream()
                .mapToDouble(segment -> Vectors.distance(xyz, segment.from(), segment.to()))
                .sum();
    }

    boolean isCurved() {
        return !network.edges().stream().allMatch(Edge::isStraight);
    }
}
