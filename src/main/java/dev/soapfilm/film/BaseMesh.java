package dev.soapfilm.film;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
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

    /**
     * A place on an edge of the wire, with t from 0 to 1. A corner has t = 0 or 1 on any one of its edges. A side of a
     * triangle lies along the wire if no other anchor stands between its two ends on one edge.
     */
    public record Anchor(int edge, double t) {}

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
