package dev.soapfilm.solve.collocation;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Notices that an iterate's neck is closing. That is a reason to stop iterating, but no proof that there is no tube. */
final class Neck {
    /** A stable catenoid's neck is over half as long as its shorter loop. */
    private static final double CLOSING = 0.3;

    private static final int SIDES = 8;

    private Neck() {}

    static boolean isClosing(Polynomials tube) {
        double shorter = Math.min(girth(tube, 0), girth(tube, 1));
        return DoubleStream.of(0.25, 0.5, 0.75).anyMatch(z -> girth(tube, z) < CLOSING * shorter);
    }

    private static double girth(Polynomials tube, double z) {
        List<Vec3> ring = Domain.Ring.even(z, SIDES).turns().stream()
                .map(turn -> tube.position(new DomainPoint(turn, z)))
                .toList();
        return IntStream.range(0, SIDES)
                .mapToDouble(k -> ring.get(k).distanceTo(ring.get((k + 1) % SIDES)))
                .sum();
    }
}
