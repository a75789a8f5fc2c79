package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import java.util.List;
import java.util.stream.IntStream;

/** Wires as they are drawn. */
public final class Wireframes {
    private static final int PIECES_IN_A_LOOP = 192;
    private static final int LEAST_PIECES_IN_AN_EDGE = 24;

    private Wireframes() {}

    /**
     * A chain for each edge. The corners are those that a user gave, named A to X, and A′ to X′ on a second loop.
     *
     * @throws BadInputException if the wire has no shape, as when a curve jumps or no arc fits an edge
     */
    public static Wireframe of(Wire wire) {
        return joined(ofEachLoop(wire));
    }

    public static Wireframe joined(List<Wireframe> loops) {
        return new Wireframe(
                loops.stream().flatMap(one -> one.corners().stream()).toList(),
                loops.stream().flatMap(one -> one.wires().stream()).toList(),
                List.of());
    }

    public static List<Wireframe> ofEachLoop(Wire wire) {
        return wire instanceof Wire.Pair pair
                ? List.of(of(pair.first(), ""), of(pair.second(), "′"))
                : List.of(of(wire, ""));
    }

    private static Wireframe of(Wire single, String mark) {
        Loop loop = Network.of(single).loops().get(0);
        return new Wireframe(
                named(single, mark),
                IntStream.range(0, loop.edges())
                        .mapToObj(edge -> chain(loop, edge))
                        .toList(),
                List.of());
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
