package dev.soapfilm.wire;

import dev.soapfilm.film.Wireframe;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.wire.loop.Loop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Wires as they are drawn. */
public final class Wireframes {
    private static final int PIECES_IN_A_LOOP = 192;
    private static final int LEAST_PIECES_IN_AN_EDGE = 24;

    /** A drag asks many times a frame for the centres of the same loops. */
    private static final Map<Wire, Vec3> RECENT_CENTRES = new ConcurrentHashMap<>();

    private Wireframes() {}

    /** The middle of the box that holds a wire. */
    public static Vec3 centre(Wire wire) {
        if (RECENT_CENTRES.size() > 8) {
            RECENT_CENTRES.clear();
        }
        return RECENT_CENTRES.computeIfAbsent(
                wire, key -> Bounds.of(of(key).points()).centre());
    }

    /**
     * A chain for each edge. The corners are those that a user gave, named A to X, and A′ to X′ on a second loop.
     *
     * @throws BadInputException if the wire has no shape, as when a curve jumps or no arc fits an edge
     */
    public static Wireframe of(Wire wire) {
        List<Wireframe.Corner> corners = new ArrayList<>();
        if (wire instanceof Wire.Pair pair) {
            corners.addAll(named(pair.first(), ""));
            corners.addAll(named(pair.second(), "′"));
        } else {
            corners.addAll(named(wire, ""));
        }
        List<List<Vec3>> chains = Loop.of(wire).stream()
                .flatMap(loop -> IntStream.range(0, loop.edges()).mapToObj(edge -> chain(loop, edge)))
                .toList();
        return new Wireframe(List.copyOf(corners), chains, List.of());
    }

    private static List<Wireframe.Corner> named(Wire wire, String mark) {
        List<Vec3> points = handles(wire);
        return IntStream.range(0, points.size())
                .mapToObj(k -> new Wireframe.Corner((char) ('A' + k) + mark, points.get(k)))
                .toList();
    }

    private static List<Vec3> handles(Wire wire) {
        if (wire instanceof Quadrilateral quadrilateral) {
            return quadrilateral.corners();
        } else if (wire instanceof Wire.Polygon polygon) {
            return polygon.corners();
        }
        return wire instanceof Wire.Spline spline ? spline.corners() : List.of();
    }

    private static List<Vec3> chain(Loop loop, int edge) {
        int pieces = loop.isStraight(edge) ? 1 : Math.max(LEAST_PIECES_IN_AN_EDGE, PIECES_IN_A_LOOP / loop.edges());
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(k -> loop.at(edge, (double) k / pieces))
                .toList();
    }
}
