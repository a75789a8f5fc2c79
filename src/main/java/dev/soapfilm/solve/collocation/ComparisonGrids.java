package dev.soapfilm.solve.collocation;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.numerics.Lazy;

/** The obvious surface on a wire: the ruled surface of two loops, the Coons patch of four edges, or else the harmonic surface. */
final class ComparisonGrids {
    private static final int MAX_STEPS = 70;

    private final Partition partition;
    private final Lazy<Polynomials> coarse;

    /** The harmonic surface costs as much as the film, so it is found only if it is wanted. */
    final Lazy<Polynomials> fine;

    ComparisonGrids(Partition partition, int degree) {
        this.partition = partition;
        coarse = Lazy.cancellable(check -> grid(new Nodes(partition, Math.max(2, 3 * degree / 4)), check));
        fine = Lazy.cancellable(check -> {
            Nodes nodes = new Nodes(partition, degree);
            return isHarmonic(partition)
                    ? harmonic(nodes, coarse.get(check).resampled(nodes), check)
                    : grid(nodes, check);
        });
    }

    static Polynomials grid(Nodes nodes, Runnable cancellationCheck) {
        double[] start = nodes.sample(nodes.partition.domain::start);
        return isHarmonic(nodes.partition) ? harmonic(nodes, start, cancellationCheck) : new Polynomials(nodes, start);
    }

    private static boolean isHarmonic(Partition partition) {
        return partition.domain instanceof Disc disc && !disc.hasFourEdges();
    }

    private static Polynomials harmonic(Nodes nodes, double[] start, Runnable cancellationCheck) {
        double tolerance = Math.pow(10, -Math.min(11, 0.7 * nodes.degree));
        GridRelaxation relaxation = new GridRelaxation(new Equation(nodes), true, state -> {
            cancellationCheck.run();
            return true;
        });
        return relaxation.run(start, tolerance, 0, MAX_STEPS).surface();
    }

    PiecewiseSurface surface() {
        return new PolynomialSurface(partition, fine, fine, 0, this::area);
    }

    private Area area() {
        double value = fine.get().area(2);
        return new Area(value, 4 * Math.abs(value - coarse.get().area(1.5)) + 1e-13 * value);
    }
}
