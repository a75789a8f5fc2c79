package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.DisjointSets;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * The triangles of a mesh that lie folded back on a neighbour.
 *
 * @param area that of the smaller patch beside each crease, or of the smaller triangle if one patch is on both sides
 * @param vertex one at the largest fold; -1 if there is none
 */
record Folds(double area, int vertex) {
    static Folds of(AreaGradient mesh) {
        Connectivity connectivity = mesh.connectivity;
        int[] mates = connectivity.edges.mates;
        boolean[] onWire = connectivity.edgesOnWire();
        BitSet creases = new BitSet();
        for (int side = 0; side < mates.length; side++) {
            if (mates[side] > side && !onWire[connectivity.edges.ofSide[side]] && mesh.cosineAcross(side) < -0.5) {
                creases.set(side);
            }
        }
        if (creases.isEmpty()) {
            return new Folds(0, -1);
        }
        DisjointSets patches = new DisjointSets(connectivity.triangleCount);
        for (int side = 0; side < mates.length; side++) {
            if (mates[side] > side && !onWire[connectivity.edges.ofSide[side]] && mesh.cosineAcross(side) > 0.5) {
                patches.join(side / 3, mates[side] / 3);
            }
        }
        double[] areas = new double[connectivity.triangleCount];
        for (int triangle = 0; triangle < areas.length; triangle++) {
            areas[patches.representative(triangle)] += mesh.lengths[triangle] / 2;
        }
        Map<Integer, Double> folded = new HashMap<>();
        creases.stream().forEach(side -> {
            int one = patches.representative(side / 3);
            int other = patches.representative(mates[side] / 3);
            if (one == other) {
                folded.merge(side / 3, Math.min(mesh.lengths[side / 3], mesh.lengths[mates[side] / 3]) / 2, Math::max);
            } else {
                folded.merge(areas[one] < areas[other] ? one : other, Math.min(areas[one], areas[other]), Math::max);
            }
        });
        int largest =
                Collections.max(folded.entrySet(), Map.Entry.comparingByValue()).getKey();
        return new Folds(folded.values().stream().mapToDouble(area -> area).sum(), connectivity.corners[3 * largest]);
    }
}
