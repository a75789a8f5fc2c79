package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Moves the places where lines end on the wire. */
final class Sliding {
    /** A released line moves this share of the way to the next node, if that gains at least at this rate. */
    private static final double FIRST_STEP = 0.35;

    private static final double LEAST_GAIN = 0.003;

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

    /** How many lines end at a node that has two segments of wire. */
    static int linesEnding(Node node) {
        Link link = node.link();
        int count = 0;
        for (int spoke = 0; node.segments.size() == 2 && spoke < link.valences.length; spoke++) {
            count += link.valences[spoke] > 2 && !node.isWiredTo(link.neighbours[spoke]) ? 1 : 0;
        }
        return count;
    }

    /**
     * Lets a line move on along the wire from a corner, or from another line that ends with it, where that saves area.
     * Returns how many did.
     */
    static int release(Chain chain) {
        int count = 0;
        for (int k = 0, nodes = chain.nodes.size(); k < nodes; k++) {
            Node node = chain.nodes.get(k);
            boolean held = linesEnding(node) > (node.kind() == Kind.CORNER ? 0 : 1);
            if (held && node.pulls < Pulling.MOST_PEELS) {
                count += release(chain, node, 0) || release(chain, node, 1) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean release(Chain chain, Node node, int way) {
        Node ahead = node.segments.get(way).other(node);
        Node behind = node.segments.get(1 - way).other(node);
        Vec3 place = node.position.towards(ahead.position, FIRST_STEP);
        BitSet best = null;
        double least = -LEAST_GAIN * node.size * place.distanceTo(node.position);
        for (BitSet moved : node.link().unionsOfSheets(Pulling.MOST_SHEETS_ON_WIRE)) {
            node.facesWith(behind).forEach(face -> moved.clear(node.star.indexOf(face)));
            double cost = new Tear(node, moved).cost(place);
            if (cost < least) {
                least = cost;
                best = moved;
            }
        }
        if (best == null) {
            return false;
        }
        List<Face> moved = best.stream().mapToObj(node.star::get).toList();
        Node slider = chain.split(node, ahead, FIRST_STEP);
        slider.pulls = ++node.pulls;
        // The split has cut the faces on the wire in two, and the nearer half stands for each.
        chain.pull(
                node,
                slider,
                moved.stream()
                        .map(face -> face.has(ahead) ? Chain.find(node, slider, face.opposite(node, ahead)) : face)
                        .filter(Objects::nonNull)
                        .toList());
        return true;
    }
}
