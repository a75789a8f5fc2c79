package dev.soapfilm.film;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Coarse triangles that say how a film hangs on its wire. Refining them gives the film, so a scene keeps them to return
 * to the same one. Three triangles may share a side, neighbours need not face the same way, and a sheet may be
 * one-sided. Every vertex belongs to a triangle, and there is none on a bare wire.
 *
 * @param anchors for each vertex that is on the wire, where it is there
 * @param bubbles the volumes of air that the film holds
 */
public record BaseMesh(
        List<Vec3> positions, List<Triangle> triangles, Map<Integer, Anchor> anchors, List<Bubble> bubbles) {
    public static final BaseMesh EMPTY = new BaseMesh(List.of(), List.of(), Map.of(), List.of());

    public BaseMesh {
        positions = List.copyOf(positions);
        triangles = List.copyOf(triangles);
        anchors = Map.copyOf(anchors);
        bubbles = List.copyOf(bubbles);
    }

    /** For each edge of the wire, the vertices on it by ascending t. A corner's vertex stands on all of its edges. A closed edge ends with its first vertex again, one turn later. */
    public static List<List<Stop>> stops(Map<Integer, Anchor> anchors, List<Edge> edges) {
        List<List<Stop>> stops = new ArrayList<>();
        edges.forEach(edge -> stops.add(new ArrayList<>()));
        Map<Integer, Integer> atCorner = new HashMap<>();
        anchors.forEach((vertex, anchor) -> {
            Edge edge = edges.get(anchor.edge());
            if (anchor.t() == 0 || anchor.t() == 1) {
                atCorner.put(anchor.t() == 0 ? edge.from() : edge.to(), vertex);
            } else {
                stops.get(anchor.edge()).add(new Stop(vertex, anchor.t()));
            }
        });
        for (int k = 0; k < stops.size(); k++) {
            Edge edge = edges.get(k);
            for (int t = 0; t <= 1; t++) {
                Integer vertex = atCorner.get(t == 0 ? edge.from() : edge.to());
                if (vertex != null) {
                    stops.get(k).add(new Stop(vertex, t));
                }
            }
            stops.get(k).sort(Comparator.comparingDouble(Stop::t).thenComparingInt(Stop::vertex));
            List<Stop> own = stops.get(k);
            if (edge.from() == edge.to() && !own.isEmpty() && own.get(0).t() > 0) {
                own.add(new Stop(own.get(0).vertex(), own.get(0).t() + 1));
            }
        }
        return stops;
    }

    /** The stretches between neighbouring stops, in order along each edge. No triangle lies along those that are bare. */
    public List<WireStretch> stretches(List<Edge> edges) {
        List<WireStretch> stretches = new ArrayList<>();
        List<List<Stop>> stops = stops(anchors, edges);
        for (int edge = 0; edge < stops.size(); edge++) {
            for (int k = 1; k < stops.get(edge).size(); k++) {
                Stop from = stops.get(edge).get(k - 1), to = stops.get(edge).get(k);
                stretches.add(new WireStretch(from.vertex(), to.vertex(), edge, from.t(), to.t()));
            }
        }
        return stretches;
    }

    /** Its sheets and triple lines on this wire, worked out anew in time linear in the triangles. */
    public Sheets sheets(Network network) {
        return new Sheets(
                new Adjacency(positions.size(), triangles),
                stops(anchors, network.edges()).stream()
                        .map(edge -> edge.stream().map(Stop::vertex).toList())
                        .toList());
    }

    /** A vertex at t along an edge of the wire. */
    public record Stop(int vertex, double t) {}

    public BaseMesh movedTo(List<Vec3> moved) {
        return new BaseMesh(moved, triangles, anchors, bubbles);
    }

    /** The same triangles, which are now to hold another volume in one bubble. */
    public BaseMesh withVolume(int bubble, double volume) {
        List<Bubble> changed = new ArrayList<>(bubbles);
        changed.set(bubble, new Bubble(volume, bubbles.get(bubble).sides()));
        return new BaseMesh(positions, triangles, anchors, changed);
    }

    /**
     * A place on an edge of the wire, with t from 0 to 1. A corner has t = 0 or 1 on any one of its edges. A side of a
     * triangle lies along the wire if no other anchor stands between its two ends on one edge.
     */
    public record Anchor(int edge, double t) {
        public Vec3 on(List<Edge> edges) {
            return edges.get(edge).at(t);
        }
    }

    /**
     * Air of a fixed volume.
     *
     * @param sides for each triangle 1 if it is a wall that faces out of this bubble, -1 if one that faces in, else 0
     */
    public record Bubble(double volume, List<Integer> sides) {
        public Bubble {
            sides = List.copyOf(sides);
        }
    }
}
