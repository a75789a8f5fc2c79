package dev.soapfilm.solve.mesh;

import dev.soapfilm.solve.mesh.WireContact.Segment;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Says where a mesh is too coarse for extrapolation: where the film or the wire bends sharply. */
final class Grading {
    /** Halving all edges gains more than halving some, unless those have so many times the mean error. */
    private static final double UNEVEN = 12;

    /** Where the film or the wire turns by more than this angle at one edge, the error follows no law yet. */
    private static final double SHARP = 0.45;

    /** For each edge, the angle by which the film turns across it, or the wire along it. */
    private final double[] turns;

    /** For each edge, roughly the error in the area that it causes. */
    private final double[] errors;

    Grading(AreaGradient mesh) {
        Connectivity connectivity = mesh.connectivity;
        Edges edges = connectivity.edges;
        turns = new double[edges.count];
        errors = new double[edges.count];
        for (int side = 0; side < edges.mates.length; side++) {
            int mate = edges.mates[side];
            if (mate > side) {
                double turn = Math.sqrt(Math.abs(2 - 2 * mesh.cosineAcross(side)));
                turns[edges.ofSide[side]] = turn;
                errors[edges.ofSide[side]] = turn * turn * (mesh.lengths[side / 3] + mesh.lengths[mate / 3]) / 48;
            }
        }
        for (Segment segment : connectivity.wire.segments()) {
            int edge = edges.between(segment.from(), segment.to());
            double length = mesh.length(edge);
            double sagitta = connectivity.wire.sagitta(segment, mesh.xyz);
            turns[edge] = Math.min(1, 8 * sagitta / length);
            // The area between a chord and a gentle arc extrapolates well, so it counts by the square of the turn.
            errors[edge] = sagitta * Math.max(length, sagitta) * turns[edge] * turns[edge];
        }
    }

    /** The error at the edges where the mesh turns sharply. */
    double unresolvedError() {
        double sum = 0;
        for (int edge = 0; edge < errors.length; edge++) {
            sum += turns[edge] > SHARP ? errors[edge] : 0;
        }
        return sum;
    }

    /** The worst edges to halve, at most so many, of those whose error is over a limit. */
    BitSet marks(double limit, int most) {
        double mean = DoubleStream.of(errors).sum() / errors.length;
        int[] wanted = IntStream.range(0, errors.length)
                .filter(edge -> errors[edge] > limit && (turns[edge] > SHARP || errors[edge] > UNEVEN * mean))
                .toArray();
        BitSet marks = new BitSet();
        if (wanted.length > 0 && most > 0) {
            double[] sorted = IntStream.of(wanted)
                    .mapToDouble(edge -> errors[edge])
                    .sorted()
                    .toArray();
            // The margin lets edges that are alike by symmetry be marked alike.
            double least = 0.999 * Math.max(sorted[Math.max(0, sorted.length - most)], sorted[sorted.length - 1] / 256);
            IntStream.of(wanted).filter(edge -> errors[edge] >= least).forEach(marks::set);
        }
        return marks;
    }
}
