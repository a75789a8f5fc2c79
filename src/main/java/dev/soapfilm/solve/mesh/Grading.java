package dev.soapfilm.solve.mesh;

import dev.soapfilm.solve.mesh.WireContact.Segment;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Says where a mesh is too coarse for extrapolation: where the film or the wire bends sharply. */
final class Grading {
    /** Halving all edges gains more than halving some, unless those have so many times the mean error. */
    private static final double UNEVEN = 12;

    private Grading() {}

    /** For each edge, roughly the error in the area that it causes. */
    static double[] errors(AreaGradient mesh) {
        Connectivity connectivity = mesh.connectivity;
        Edges edges = connectivity.edges;
        double[] errors = new double[edges.count];
        for (int side = 0; side < edges.mates.length; side++) {
            int mate = edges.mates[side];
            if (mate > side) {
                double areas = (mesh.lengths[side / 3] + mesh.lengths[mate / 3]) / 2;
                errors[edges.ofSide[side]] = (1 - mesh.cosineAcross(side)) * areas / 12;
            }
        }
        for (Segment segment : connectivity.wire.segments()) {
            int edge = edges.between(segment.from(), segment.to());
            double length = mesh.length(edge);
            double sagitta = connectivity.wire.sagitta(segment, mesh.xyz);
            // The area between a chord and a gentle arc extrapolates well, so it counts by the square of the turn.
            double turn = Math.min(1, 8 * sagitta / length);
            errors[edge] = sagitta * Math.max(length, sagitta) * turn * turn;
        }
        return errors;
    }

    /**
     * The edges whose error is over a limit and far above the mean, or if there are more than so many, the worst. Empty
     * if there are none.
     */
    static Optional<boolean[]> marks(AreaGradient mesh, double limit, int most) {
        double[] errors = errors(mesh);
        double sum = 0;
        double worst = 0;
        for (double error : errors) {
            sum += error;
            worst = error > worst ? error : worst;
        }
        double bar = Math.max(limit, UNEVEN * sum / errors.length);
        double[] over = worst > bar
                ? DoubleStream.of(errors).filter(error -> error > bar).sorted().toArray()
                : new double[0];
        if (over.length == 0 || most <= 0) {
            return Optional.empty();
        }
        // Edges that are alike by symmetry are marked alike.
        double least = 0.999 * Math.max(over[Math.max(0, over.length - most)], worst / 64);
        boolean[] marked = new boolean[errors.length];
        for (int edge = 0; edge < marked.length; edge++) {
            marked[edge] = errors[edge] >= least;
        }
        return Optional.of(marked);
    }
}
