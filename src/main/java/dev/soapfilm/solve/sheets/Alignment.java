package dev.soapfilm.solve.sheets;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Loop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A way to run round a loop: from a start, in turns, and in the direction 1 or -1. */
record Alignment(double start, int direction) {
    static final Alignment AS_GIVEN = new Alignment(0, 1);

    private static final int SAMPLES = 96;

    /** The way that keeps a loop nearest to another. One with corners starts at one of so many equal steps. */
    static Alignment of(Loop fixed, Loop loop, int steps) {
        List<Vec3> target = AS_GIVEN.evenly(fixed);
        int starts = loop.corners().isEmpty() ? SAMPLES : steps;
        Alignment best = AS_GIVEN;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 2 * starts; k++) {
            Alignment way = new Alignment((double) (k % starts) / starts, k < starts ? 1 : -1);
            List<Vec3> points = way.evenly(loop);
            double sum = IntStream.range(0, SAMPLES)
                    .mapToDouble(i -> Math.pow(target.get(i).distanceTo(points.get(i)), 2))
                    .sum();
            if (sum < least) {
                least = sum;
                best = way;
            }
        }
        return best;
    }

    /** The loop's own turn after a share of the way round. */
    double turn(double share) {
        return start + direction * share;
    }

    /** How far round a closed chain each point is, by length, from 0 to 1. */
    static double[] shares(List<Vec3> chain) {
        double[] sums = new double[chain.size() + 1];
        for (int k = 0; k < chain.size(); k++) {
            sums[k + 1] = sums[k] + chain.get(k).distanceTo(chain.get((k + 1) % chain.size()));
        }
        return Arrays.stream(sums).map(sum -> sum / sums[chain.size()]).toArray();
    }

    /** Points about evenly spaced by length. */
    private List<Vec3> evenly(Loop loop) {
        List<Vec3> chain = IntStream.range(0, SAMPLES)
                .mapToObj(k -> loop.at(turn((double) k / SAMPLES)))
                .toList();
        double[] shares = shares(chain);
        List<Vec3> even = new ArrayList<>();
        for (int k = 0; even.size() < SAMPLES; k++) {
            while (even.size() < Math.min(SAMPLES, shares[k + 1] * SAMPLES)) {
                double t = ((double) even.size() / SAMPLES - shares[k]) / (shares[k + 1] - shares[k]);
                even.add(chain.get(k).towards(chain.get((k + 1) % SAMPLES), t));
            }
        }
        return even;
    }
}
