package dev.soapfilm.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Any wire: corners with edges between them, and any number of separate loops. Networks are immutable values. One that
 * crosses itself, or has over 2,000 edges or 64 loops, is refused when it is dipped.
 *
 * @param corners the points that the edges join
 * @param edges the wires between corners
 * @param loops closed wires that touch nothing else
 */
public record WireNetwork(List<Vec3> corners, List<Edge> edges, List<Wire> loops) {
    /** No wire at all, for free bubbles. */
    public static final WireNetwork EMPTY = new WireNetwork(List.of(), List.of(), List.of());

    /**
     * A wire between two corners, which are counted from 0.
     *
     * @param from one corner
     * @param to another
     * @param through a point that makes it a circular arc, or null if it is straight
     */
    public record Edge(int from, int to, @Nullable Vec3 through) {
        /** Makes a straight edge. */
        public Edge(int from, int to) {
            this(from, to, null);
        }
    }

    /**
     * Copies the lists.
     *
     * @throws BadInputException if a point is not finite, or an edge does not join two of the corners
     */
    public WireNetwork {
        Require.given("list of corners", corners);
        Require.given("list of edges", edges);
        Require.given("list of loops", loops);
        loops.forEach(loop -> Require.given("loop", loop));
        corners.forEach(corner -> Require.point(corner, () -> "A corner"));
        for (Edge edge : edges) {
            Require.given("edge", edge);
            if (Require.index("corner", edge.from(), corners.size())
                    == Require.index("corner", edge.to(), corners.size())) {
                throw new BadInputException("An edge joins corner " + edge.from() + " to itself.");
            }
            Require.point(Objects.requireNonNullElse(edge.through(), Vec3.ZERO), () -> "The point of an arc");
        }
        corners = List.copyOf(corners);
        edges = List.copyOf(edges);
        loops = List.copyOf(loops);
    }

    /** Returns the frame of these corners and edges. */
    public static WireNetwork of(List<Vec3> corners, List<Edge> edges) {
        return new WireNetwork(corners, edges, List.of());
    }

    /** Returns the network of separate loops, which may be linked or knotted. */
    public static WireNetwork of(Wire... loops) {
        return new WireNetwork(List.of(), List.of(), Arrays.asList(loops));
    }
}
