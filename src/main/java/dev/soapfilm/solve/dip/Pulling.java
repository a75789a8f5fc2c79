package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart the nodes that break Plateau's laws, and peels sheets off the wire where they meet at less than 120
 * degrees. Compare the popping of vertices in K. A. Brakke, "The Surface Evolver", Experimental Mathematics 1, 1992.
 */
final class Pulling {
    private static final int MOST_SHEETS_TO_COMBINE = 8;
    static final int MOST_SHEETS_ON_WIRE = 6;
    private static final List<Vec3> DIRECTIONS = spiral(40);

    /** A film leaves the wire once the rate, as a share of the size, is below this: for two sheets, 118 degrees. */
    static final double PEELING_RATE = -0.03;

    private static final double SHORTEST_PEEL = 0.04;

    /** A place on the wire that has been pulled this often is balanced too finely for the mesh to decide. */
    static final int MOST_PEELS = 6;

    private final Chain chain;
    private final SplittableRandom random;
    private final double noise;

    /** The noise is added to the rates, as a share of the size, so that different seeds find different films. */
    Pulling(Chain chain, SplittableRandom random, double noise) {
        this.chain = chain;
        this.random = random;
        this.noise = noise;
    }

    /** Directions spread evenly over the sphere. */
    private static List<Vec3> spiral(int count) {
        List<Vec3> directions = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double height = 1 - (2.0 * k + 1) / count;
            double radius = Math.sqrt(1 - height * height);
            double angle = k * Math.PI * (3 - Math.sqrt(5));
            directions.add(new Vec3(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), height));
        }
        return directions;
    }

    /** Returns the number of pulls. Only a thorough run tries to cut across the sheets at the wire. */
    int run(int round, boolean thorough) {
        int count = 0;
        int old = chain.nodes.size();
        for (int pass = 0; pass < 3 && (pass == 0 || count > 0); pass++) {
            for (int k = 0, nodes = chain.nodes.size(); k < nodes; k++) {
                Node node = chain.nodes.get(k);
                if (node.kind() == Kind.IRREGULAR && !node.star.isEmpty()) {
                    count += resolve(node, round) ? 1 : 0;
                } else if (pass == 0 && k < old && node.isOnWire()) {
                    count += peel(node, thorough) ? 1 : 0;
                }
            }
        }
        for (Node node : chain.nodes) {
            node.vanished = Vec3.ZERO;
        }
        return count == 0 && thorough ? peelTogether(round) : count;
    }

    /** Whether sheets that lie together along the wire would gain by leaving it, faster than at some rate. */
    static boolean isStrained(Chain chain, double rate) {
        return chain.nodes.stream().anyMatch(node -> rimRate(node) < rate);
    }

    /** The rate, for each length of wire, at which the area changes if all sheets leave it together. */
    private static double rimRate(Node node) {
        if (node.kind() != Kind.RIM || node.link().excess() <= 0) {
            return 0;
        }
        double length = (node.segments.get(0).length() + node.segments.get(1).length()) / 2;
        return 1 - acrossWire(node).length() / length;
    }

    private static Vec3 acrossWire(Node node) {
        Vec3 force = Vec3.ZERO;
        for (Face face : node.star) {
            force = force.minus(face.gradient(node));
        }
        Vec3 along = Sliding.direction(node);
        return force.plus(-force.dot(along), along);
    }

    /** Near 120 degrees one node alone gains too little to move, but a whole stretch of them gains. */
    private int peelTogether(int round) {
        List<Node> strained = chain.nodes.stream()
                .filter(node -> node.pulls < MOST_PEELS && !node.peeledTogether && rimRate(node) < PEELING_RATE)
                .toList();
        List<Vec3> ways = strained.stream().map(node -> acrossWire(node).unit()).toList();
        for (int k = 0; k < strained.size(); k++) {
            Node node = strained.get(k);
            Node other = chain.addNode(node.position.plus(2 * SHORTEST_PEEL * node.size, ways.get(k)), node.size);
            other.pulledAt = round;
            other.pulls = ++node.pulls;
            node.peeledTogether = true;
            chain.pull(node, other, List.copyOf(node.star));
        }
        return strained.size();
    }

    /** Pulls even where that costs area at first: the cone over a cube's edges gains only at second order. */
    private boolean resolve(Node node, int round) {
        Tear tear = best(node, true);
        if (tear == null) {
            return false;
        }
        double nearest = node.size;
        for (Node neighbour : node.link().neighbours) {
            nearest = Math.min(nearest, node.distanceTo(neighbour));
        }
        double reach = Math.max(0.1 * node.size, Math.min(0.35 * node.size, 0.6 * nearest));
        Node other = chain.addNode(node.position.plus(reach / 2, tear.direction), node.size);
        node.position = node.position.plus(-reach / 2, tear.direction);
        node.pulledAt = round;
        other.pulledAt = round;
        other.pulls = ++node.pulls;
        node.vanished = Vec3.ZERO;
        chain.pull(node, other, tear.faces());
        return true;
    }

    private boolean peel(Node node, boolean thorough) {
        Link link = node.link();
        boolean plain = link.excess() <= 0
                && (node.kind() == Kind.RIM || link.groups(false).size() <= 1);
        Tear tear = plain || node.pulls >= MOST_PEELS ? null : best(node, thorough);
        for (double reach = 0.4; tear != null && reach > SHORTEST_PEEL; reach /= 2) {
            Vec3 place = node.position.plus(reach * node.size, tear.direction);
            if (tear.cost(place) < 0.3 * tear.rate * reach * node.size) {
                Node other = chain.addNode(place, node.size);
                other.pulls = ++node.pulls;
                chain.pull(node, other, tear.faces());
                return true;
            }
        }
        return false;
    }

    private @Nullable Tear best(Node node, boolean acrossSheets) {
        int count = node.star.size();
        Vec3[] gradients = new Vec3[count];
        Vec3[] bearings = new Vec3[count];
        for (int k = 0; k < count; k++) {
            Face face = node.star.get(k);
            gradients[k] = face.gradient(node);
            Vec3 one = face.after(node).position.minus(node.position).unit();
            bearings[k] = one.plus(
                            face.before(node).position.minus(node.position).unit())
                    .unit();
        }
        int excess = node.link().excess();
        Tear best = null;
        double least = Double.POSITIVE_INFINITY;
        for (BitSet moved : candidates(node, bearings, acrossSheets)) {
            Tear tear = new Tear(node, moved);
            if (simplifies(node, tear, excess)) {
                tear.aim(gradients, bearings);
                // Growing the edge that has just shrunk away would only repeat that.
                double again = node.isOnWire() ? 0 : tear.direction.dot(node.vanished);
                double score = tear.rate / node.size + again * again + noise * random.nextDouble();
                if (score < least && (!node.isOnWire() || tear.rate < PEELING_RATE * node.size)) {
                    least = score;
                    best = tear;
                }
            }
        }
        return best;
    }

    private static boolean simplifies(Node node, Tear tear, int excess) {
        if (tear.parts || (tear.excessLeft < excess && (node.isOnWire() || tear.excessMoved < excess))) {
            return true;
        }
        // Where a prism's line has shrunk away, the way to its triangle leads through a line of four sheets.
        return !node.isOnWire()
                && node.vanished.length() > 0
                && tear.cuts.size() == 4
                && Math.max(tear.excessLeft, tear.excessMoved) == excess
                && Math.min(tear.excessLeft, tear.excessMoved) == 4;
    }

    /** The connected parts of the star, the unions of its sheets, and the faces that lie beyond various planes. */
    private static Set<BitSet> candidates(Node node, Vec3[] bearings, boolean acrossSheets) {
        Set<BitSet> candidates = new LinkedHashSet<>(node.link().groups(false));
        List<BitSet> unions =
                node.link().unionsOfSheets(node.isOnWire() ? MOST_SHEETS_ON_WIRE : MOST_SHEETS_TO_COMBINE);
        candidates.addAll(unions);
        for (Vec3 direction : acrossSheets || unions.isEmpty() ? DIRECTIONS : List.<Vec3>of()) {
            for (int level = -1; level <= 1; level++) {
                BitSet beyond = new BitSet();
                for (int k = 0; k < bearings.length; k++) {
                    beyond.set(k, bearings[k].dot(direction) > 0.3 * level);
                }
                candidates.add(beyond);
            }
        }
        candidates.removeIf(set -> set.isEmpty() || (!node.isOnWire() && set.cardinality() == bearings.length));
        return candidates;
    }
}
