package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One way to pull some of a node's faces from the rest, and what it does to the area. */
final class Tear {
    private static final int ITERATIONS = 10;

    final BitSet moved;

    /** The excess of the link at the old node and at the new one, afterwards. */
    final int excessLeft;

    final int excessMoved;

    /** The spokes on which a new face fills the tear. */
    final List<Vec3> cuts = new ArrayList<>();

    /** Whether the faces share no spoke with the rest, as where a neck has closed. */
    final boolean parts;

    /** The best unit direction, and the rate at which the area changes along it. Set by {@link #aim}. */
    Vec3 direction = Vec3.ZERO;

    double rate;

    private final Node node;

    Tear(Node node, BitSet moved) {
        this.node = node;
        this.moved = moved;
        Link link = node.link();
        int spokes = link.neighbours.length;
        int[] taken = new int[spokes];
        long[] flows = new long[spokes];
        long[] airs = new long[spokes];
        for (int k = moved.nextSetBit(0); k >= 0; k = moved.nextSetBit(k + 1)) {
            Coefficient coefficient = node.star.get(k).coefficient;
            for (int sign = -1; sign <= 1; sign += 2) {
                int spoke = sign > 0 ? link.leaving[k] : link.returning[k];
                taken[spoke]++;
                flows[spoke] += sign * coefficient.flow();
                airs[spoke] += sign * coefficient.air();
            }
        }
        int left = 0;
        int gone = 0;
        boolean shares = false;
        for (int spoke = 0; spoke < spokes; spoke++) {
            int filling = flows[spoke] == 0 && airs[spoke] == 0 ? 0 : 1;
            int remaining = link.valences[spoke] - taken[spoke];
            if (filling > 0) {
                cuts.add(link.neighbours[spoke].position.minus(node.position));
            }
            shares |= taken[spoke] > 0 && remaining + filling > 0;
            gone += taken[spoke] == 0 ? 0 : taken[spoke] + filling - 2;
            left += remaining + filling == 0 ? 0 : remaining + filling - link.plainValence(spoke);
        }
        int onNewEdge = cuts.isEmpty() ? 0 : cuts.size() - 2;
        excessLeft = left + onNewEdge;
        excessMoved = gone + onNewEdge;
        parts = !shares;
    }

    /** Off the wire both nodes move, by half each. The gradients and bearings are those of the star's faces. */
    void aim(Vec3[] gradients, Vec3[] bearings) {
        Vec3 gradient = Vec3.ZERO;
        for (int k = 0; k < gradients.length; k++) {
            double share = (moved.get(k) ? 1 : 0) - (node.isOnWire() ? 0 : 0.5);
            gradient = gradient.plus(share, gradients[k]);
            direction = direction.plus(share, bearings[k]);
        }
        double stiffness = gradient.length();
        for (Vec3 cut : cuts) {
            stiffness += cut.length() / 2;
        }
        Vec3 trial =
                direction.length() > 1e-3 ? direction.unit() : gradient.unit().times(-1);
        rate = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Vec3 slope = gradient;
            for (Vec3 cut : cuts) {
                slope = slope.plus(0.5, cut.cross(trial.cross(cut).unit()));
            }
            // The rate is homogeneous in the direction, so this product is its value.
            double value = slope.dot(trial);
            if (value < rate && trial.length() > 0) {
                rate = value;
                direction = trial;
            }
            trial = trial.plus(-1 / stiffness, slope.plus(-value, trial)).unit();
        }
    }

    List<Face> faces() {
        return moved.stream().mapToObj(node.star::get).toList();
    }

    /** The change of area if the faces were pulled to some place while the node stayed. */
    double cost(Vec3 place) {
        double cost = 0;
        for (Face face : faces()) {
            cost += Face.area(place, face.after(node).position, face.before(node).position) - face.area();
        }
        for (Vec3 cut : cuts) {
            cost += place.minus(node.position).cross(cut).length() / 2;
        }
        return cost;
    }
}
