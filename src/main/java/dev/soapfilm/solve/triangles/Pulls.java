package dev.soapfilm.solve.triangles;

import dev.soapfilm.film.Force;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The pull of a net on its wires: minus the gradient of its area at their vertices. */
final class Pulls {
    private Pulls() {}

    /** One for each wire; a closed wire has one for each of its stretches instead. */
    static List<Force> on(Net net) {
        Scaffold scaffold = net.subdivision.scaffold;
        double[] force = new Tension(net).force;
        List<int[]> chains = scaffold.rims().stream()
                .map(rim -> net.subdivision.chain(rim.from(), rim.to()))
                .toList();
        // The force at a corner belongs to several wires. Each takes what its next vertex suggests, and a part of the
        // rest.
        Map<Integer, List<Vec3>> claims = new HashMap<>();
        for (int[] chain : chains) {
            for (int end : new int[] {0, chain.length - 1}) {
                claims.computeIfAbsent(chain[end], unused -> new ArrayList<>()).add(claim(force, chain, end));
            }
        }
        List<Force> pulls = new ArrayList<>();
        for (int wire = 0; wire < scaffold.wires(); wire++) {
            int index = wire;
            int[] rims = IntStream.range(0, chains.size())
                    .filter(k -> scaffold.rims().get(k).wire() == index)
                    .toArray();
            boolean closed = scaffold.rims().get(rims[0]).from()
                    == scaffold.rims().get(rims[rims.length - 1]).to();
            List<Vec3> points = new ArrayList<>();
            Vec3 sum = Vec3.ZERO;
            for (int rim : rims) {
                int[] chain = chains.get(rim);
                for (int k = 0; k < chain.length; k++) {
                    Vec3 share = Net.get(force, chain[k]);
                    List<Vec3> rivals = claims.get(chain[k]);
                    if (rivals != null) {
                        Vec3 rest = rivals.stream().reduce(share, Vec3::minus);
                        share = claim(force, chain, k).plus(1.0 / rivals.size(), rest);
                    }
                    sum = sum.plus(share);
                    points.add(net.position(chain[k]));
                }
                if (closed || rim == rims[rims.length - 1]) {
                    Vec3 middle = points.get(points.size() / 2).towards(points.get((points.size() - 1) / 2), 0.5);
                    pulls.add(new Force(middle, sum));
                    points.clear();
                    sum = Vec3.ZERO;
                }
            }
        }
        return List.copyOf(pulls);
    }

    private static Vec3 claim(double[] force, int[] chain, int end) {
        return chain.length < 3
                ? Vec3.ZERO
                : Net.get(force, chain[end == 0 ? 1 : end - 1]).times(0.5);
    }
}
