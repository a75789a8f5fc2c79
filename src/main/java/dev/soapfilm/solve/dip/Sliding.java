package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.stream.IntStream;

/** Moves the places where lines end on the wire. */
final class Sliding {
    private Sliding() {}

    /**
     * The chord between its neighbours on the wire. Along the tangent, a node would also gain area just by cutting
     * more off the curve.
     */
    static Vec3 direction(Node node) {
        Node one = node.segments.get(0).other(node);
        return node.segments.get(1).other(node).position.minus(one.position).unit();
    }

    /** Moves a node along the wire, but well short of its neighbour. */
    static void move(Chain chain, Node node, Vec3 move) {
        WireSegment ahead = node.segments.get(move.dot(direction(node)) > 0 ? 1 : 0);
        double share = Math.min(0.7, move.length() / ahead.length());
        if (share > 0) {
            node.t = ahead.parameter(ahead.from() == node ? share : 1 - share);
            node.position = chain.wire.at(ahead.edge(), node.t);
        }
    }

    /** Lets lines that end at a corner move on along the wire where that saves area. Returns how many did. */
    static int leaveCorners(Chain chain) {
        int count = 0;
        for (int k = 0, nodes = chain.nodes.size(); k < nodes; k++) {
            Node node = chain.nodes.get(k);
            if (node.kind() == Kind.CORNER
                    && node.segments.size() == 2
                    && node.link().excess() > 0) {
                count += leave(chain, node, 0) || leave(chain, node, 1) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean leave(Chain chain, Node corner, int way) {
        WireSegment ahead = corner.segments.get(way);
        Node behind = corner.segments.get(1 - way).other(corner);
        Link link = corner.link();
        boolean endsLine = IntStream.range(0, link.valences.length)
                .anyMatch(spoke -> link.valences[spoke] > 2 && !corner.isWiredTo(link.neighbours[spoke]));
        if (!endsLine || corner.pulls >= Pulling.MOST_PEELS) {
            return false;
        }
        double share = 0.35;
        Node next = ahead.other(corner);
        Vec3 place = corner.position.towards(next.position, share);
        double cost = 0;
        for (Face face : corner.star) {
            cost += face.has(behind)
                    ? Face.area(corner.position, place, face.opposite(corner, behind).position)
                    : Face.area(place, face.after(corner).position, face.before(corner).position) - face.area();
        }
        if (cost > -0.01 * corner.size * place.distanceTo(corner.position)) {
            return false;
        }
        corner.pulls++;
        Node slider = chain.split(corner, next, share);
        chain.pull(
                corner,
                slider,
                corner.star.stream().filter(face -> !face.has(behind)).toList());
        return true;
    }
}
