package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.WireStretch;
import dev.soapfilm.mesh.Adjacency;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Says where a mesh is too coarse for extrapolation: where the film or the wire bends sharply. */
final class Grading {
    /** Halving all edges gains more than halving some, unless those have so many times the mean error. */
    private static final double UNEVEN = 12;

    /** The edges across which the film turns sharply, or along which the wire does. */
    private final BitSet sharp = new BitSet();

    /** For each edge, roughly the error in the area that it causes. */
    private final double[] errors;

    Grading(AreaGradient mesh) {
        Connectivity connectivity = mesh.connectivity;
        Adjacency edges = connectivity.edges;

        errors = new double[edges.edgeCount()];
        for (int side = 0; side < edges.halfEdges(); side++) {
            if (connectivity.mates[side] > side) {
                errors[edges.edge(side)] = errorAcross(mesh, side);
                if (mesh.cosineAcross(side) < Creases.SHARP) {
                    sharp.set(edges.edge(side));
                }
            }
        }
        for (WireStretch segment : connectivity.wire.segments()) {
            int edge = edges.between(segment.from(), segment.to());
            double length = mesh.length(edge);
            double sagitta = connectivity.wire.sagitta(segment, mesh.xyz);
            double turn = Math.min(1, 8 * sagitta / length);
            sharp.set(edge, Math.cos(turn) < Creases.SHARP);
            // The area between a chord and a gentle arc extrapolates well, so it counts by the square of the turn.
            errors[edge] = sagitta * Math.max(length, sagitta) * turn * turn;
        }
    }

    /** Roughly the error in the area that the turn across a side causes. The side must have a mate. */
    static double errorAcross(AreaGradient mesh, int side) {
        int mate = mesh.connectivity.mates[side];
        return (1 - mesh.cosineAcross(side)) * (mesh.lengths[side / 3] + mesh.lengths[mate / 3]) / 24;
    }

    /** The worst edges to halve, at most so many, of those whose error is over a limit. */
    BitSet marks(double limit, int most) {
        double mean = DoubleStream.of(errors).sum() / errors.length;
        int[] wanted = IntStream.range(0, errors.length)
                .filter(edge -> errors[edge] > limit && (sharp.get(edge) || errors[edge] > UNEVEN * mean))
                .toArray();
        BitSet marks = new BitSet();
        if (wanted.length > 0) {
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
