package dev.soapfilm.solve.mesh;

import dev.soapfilm.mesh.DisjointSets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The edges at which a mesh turns sharply, or even folds back on itself.
 *
 * @param error roughly the error in the area that they cause, which follows no law that extrapolation could use
 * @param foldedArea that of the smaller patch beside each fold, or of the smaller triangle if one patch is on both sides
 */
record Creases(double error, double foldedArea) {
    /** The cosine of a turn by about 26°, beyond which it is sharp. */
    static final double SHARP = 0.9;

    static Creases of(AreaGradient mesh) {
        int[] mates = mesh.connectivity.mates;
        BitSet folds = new BitSet();
        double error = 0;
        for (int side = 0; side < mates.length; side++) {
            double cosine = mates[side] > side ? mesh.cosineAcross(side) : 1;
            if (cosine < SHARP) {
                error += Grading.errorAcross(mesh, side);
                folds.set(side, cosine < -0.5);
            }
        }
        return new Creases(error, folds.isEmpty() ? 0 : foldedArea(mesh, folds));
    }

    /** The part of their error that no corner of the wire or of the film accounts for. */
    static double errorAwayFromCorners(AreaGradient mesh) {
        int[] mates = mesh.connectivity.mates;
        BitSet atCorner = new BitSet();
        IntStream.of(mesh.connectivity.trianglesAtCorners()).forEach(atCorner::set);
        return IntStream.range(0, mates.length)
                .filter(side -> mates[side] > side && mesh.cosineAcross(side) < SHARP)
                .filter(side -> !atCorner.get(side / 3) && !atCorner.get(mates[side] / 3))
                .mapToDouble(side -> Grading.errorAcross(mesh, side))
                .sum();
    }

    /** The area of the patches that lie folded at these sides. */
    private static double foldedArea(AreaGradient mesh, BitSet folds) {
        int[] mates = mesh.connectivity.mates;
        DisjointSets patches = new DisjointSets(mesh.lengths.length);
        for (int side = 0; side < mates.length; side++) {
            if (mates[side] > side && mesh.cosineAcross(side) > 0.5) {
                patches.join(side / 3, mates[side] / 3);
            }
        }
        double[] areas = new double[mesh.lengths.length];
        for (int triangle = 0; triangle < areas.length; triangle++) {
            areas[patches.representative(triangle)] += mesh.lengths[triangle] / 2;
        }
        Map<Integer, Double> folded = new HashMap<>();
        folds.stream().forEach(side -> {
            int one = patches.representative(side / 3);
            int other = patches.representative(mates[side] / 3);
            if (one == other) {
                folded.merge(side / 3, Math.min(mesh.lengths[side / 3], mesh.lengths[mates[side] / 3]) / 2, Math::max);
            } else {
                folded.merge(areas[one] < areas[other] ? one : other, Math.min(areas[one], areas[other]), Math::max);
            }
        });
        return folded.values().stream().mapToDouble(patch -> patch).sum();
    }
}
