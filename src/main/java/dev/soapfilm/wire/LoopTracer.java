package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Follows the edges of a network, all of whose corners have two, round its loops. */
final class LoopTracer {
    private LoopTracer() {}

    static List<Loop> trace(Network network) {
        List<Edge> edges = network.edges();
        // With the sum of the indices of a corner's two edges, either index gives the other.
        int[] sums = new int[network.corners().size()];
        for (int k = 0; k < edges.size(); k++) {
            sums[edges.get(k).from()] += k;
            sums[edges.get(k).to()] += k;
        }
        boolean[] done = new boolean[edges.size()];
        List<Loop> loops = new ArrayList<>();
        for (int first = 0; first < edges.size(); first++) {
            List<Vec3> corners = new ArrayList<>();
            List<Curve> curves = new ArrayList<>();
            int at = edges.get(first).from();
            for (int k = first; !done[k]; k = sums[at] - k) {
                Edge edge = edges.get(k);
                done[k] = true;
                if (!network.corners().get(at).seam()) {
                    corners.add(network.corners().get(at).position());
                }
                curves.add(edge.from() == at ? edge.curve() : new Reversed(edge.curve()));
                at = edge.from() + edge.to() - at;
            }
            if (!curves.isEmpty()) {
                loops.add(new Loop(List.copyOf(corners), List.copyOf(curves)));
            }
        }
        return loops;
    }

    private record Reversed(Curve curve) implements Curve {
        @Override
        public Vec3 at(double t) {
            return curve.at(1 - t);
        }

        @Override
        public String place(double t) {
            return curve.place(1 - t);
        }

        @Override
        public boolean isStraight() {
            return curve.isStraight();
        }

        @Override
        public List<Double> knots() {
            return curve.knots().stream().map(t -> t == 0 ? 0 : 1 - t).sorted().toList();
        }
    }
}
