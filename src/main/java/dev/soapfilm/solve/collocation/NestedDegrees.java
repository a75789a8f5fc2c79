package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One solve, on grids of rising degree. Each starts from the last, and their areas give the error estimate. */
final class NestedDegrees {
    private static final int MAX_STEPS = 70;
    private static final int CREEPING_STEPS = 600;
    private static final int MAX_FROZEN_ROWS = 2;
    private static final double ROUNDING = 5e-13;
    private static final int STABILITY_DEGREE = 8;

    /** A stable tube's neck is over half as long as its shorter loop; one this thin is closing. */
    private static final double CLOSED_NECK = 0.3;

    private final Partition partition;
    private final FilmListener listener;
    private final Supplier<Polynomials> comparison;
    final List<FilmResult.Iterate> iterates = new ArrayList<>();
    private final List<Double> areas = new ArrayList<>();
    private double residual;
    private boolean judged;

    /** Whether the finest grid failed, so that the answer is a coarser one's. */
    boolean coarser;

    boolean converged, unstable, snapped;

    NestedDegrees(Partition partition, Supplier<Polynomials> comparison, FilmListener listener) {
        this.partition = partition;
        this.comparison = comparison;
        this.listener = listener;
    }

    /** The ruled surface, the Coons patch, or else the harmonic surface. */
    static Polynomials comparison(Partition partition, int degree) {
        Nodes nodes = new Nodes(partition, degree);
        double[] start = nodes.sample(partition.domain::start);
        if (partition.domain instanceof Disc disc && !disc.hasFourEdges()) {
            start = new GridRelaxation(new Equation(nodes), true, (positions, size) -> true)
                    .run(start, Math.pow(10, -Math.min(11, 0.7 * degree)), 0, MAX_STEPS)
                    .positions();
        }
        return new Polynomials(nodes, start);
    }

    private static List<Integer> degrees(int degree) {
        List<Integer> degrees = new ArrayList<>(List.of(degree, Math.min(degree - 1, 3 * degree / 4)));
        for (int lower = degree / 2; lower >= 4; lower /= 2) {
            degrees.add(lower);
        }
        Collections.reverse(degrees);
        return degrees;
    }

    Polynomials run(int degree, @Nullable Function<DomainPoint, Vec3> guess) {
        Polynomials film = null;
        Polynomials settled = null;
        double settledResidual = 0;
        for (int level : degrees(degree)) {
            if (level == degree
                    && level > STABILITY_DEGREE
                    && !converged
                    && areas.size() < 2
                    && !partition.domain.isTube()) {
                // The last grid is the dearest, and even if it settled there would be nothing to hold it against.
                break;
            }
            Nodes nodes = new Nodes(partition, level);
            // A coarse grid may have no film where a finer one has, so a failure is not handed on.
            double[] start = settled != null
                    ? settled.resampled(nodes)
                    : guess != null
                            ? nodes.sample(guess)
                            : comparison(partition, level).positions();
            film = settle(new Equation(nodes), start, settled == null && guess == null ? 3 : 0, degree);
            if (converged) {
                settled = film;
                settledResidual = residual;
                areas.add(film.area(1.3));
            } else if (snapped && level >= STABILITY_DEGREE) {
                break;
            }
        }
        coarser = !converged && !snapped && areas.size() >= 2;
        if (coarser) {
            film = Objects.requireNonNull(settled);
            converged = true;
            residual = settledResidual;
            report(film, residual);
        } else if (!converged) {
            areas.add(Objects.requireNonNull(film).area(1.3));
        }
        return Objects.requireNonNull(film);
    }

    private Polynomials settle(Equation equation, double[] start, int plainSteps, int finalDegree) {
        Nodes nodes = equation.nodes;
        boolean tube = partition.domain.isTube();
        Polynomials film = relax(equation, start, plainSteps, MAX_STEPS);
        while (!converged && !snapped && equation.frozenRows < Math.min(MAX_FROZEN_ROWS, nodes.degree / 4)) {
            equation.frozenRows++;
            film = relax(equation, start, 3, MAX_STEPS);
        }
        if (converged && !judged && (tube || nodes.degree >= Math.min(finalDegree, STABILITY_DEGREE))) {
            unstable = Stability.isUnstable(equation, film);
            judged = nodes.degree >= STABILITY_DEGREE && !unstable;
        }
        if (tube && !snapped && (!converged || unstable) && nodes.degree <= STABILITY_DEGREE) {
            // Acceleration can hover where the tube has just ceased to exist, or find the unstable one.
            film = relax(equation, nodes.sample(partition.domain::start), CREEPING_STEPS, CREEPING_STEPS + MAX_STEPS);
            unstable = converged && Stability.isUnstable(equation, film);
        }
        return film;
    }

    private Polynomials relax(Equation equation, double[] start, int plainSteps, int maxSteps) {
        Nodes nodes = equation.nodes;
        double tolerance = Math.max(2e-8, Math.pow(10, -1.5 - 0.38 * nodes.degree));
        if (areas.size() >= 2) {
            // Without corners each grid gains far more on the last, and an early stop would pass for its error.
            double slack = partition.hasCorners() ? 0.002 : 5e-5;
            tolerance = Math.max(tolerance, Math.min(3e-4, slack * Math.sqrt(change(1) / area())));
        }
        snapped = false;
        int[] count = {0};
        GridRelaxation.Result result = new GridRelaxation(equation, false, (positions, size) -> {
                    listener.throwIfCancelled();
                    Polynomials iterate = new Polynomials(nodes, positions);
                    // Only every few steps are kept from a long run, to bound the memory.
                    if (++count[0] <= 12 || count[0] % 8 == 0) {
                        report(iterate, size);
                    }
                    snapped = count[0] % 4 == 0 && hasClosed(iterate);
                    return !snapped;
                })
                .run(start, tolerance, plainSteps, maxSteps);
        Polynomials film = new Polynomials(nodes, result.positions());
        residual = Math.min(1, result.residual());
        if (count[0] > 12 && count[0] % 8 != 0) {
            report(film, residual);
        }
        snapped = snapped || hasClosed(film);
        converged = residual <= tolerance && !snapped;
        return film;
    }

    private void report(Polynomials iterate, double size) {
        listener.onStep(iterates.size(), size);
        iterates.add(new FilmResult.Iterate(iterates.size(), size, surface(iterate)));
    }

    private PiecewiseSurface surface(Polynomials film) {
        return new PolynomialSurface(partition, comparison, () -> film, 1);
    }

    private boolean hasClosed(Polynomials film) {
        if (!partition.domain.isTube()) {
            return false;
        }
        PiecewiseSurface surface = surface(film);
        return girth(surface, 0.5) < CLOSED_NECK * Math.min(girth(surface, 0), girth(surface, 1))
                || Math.min(girth(surface, 0.25), girth(surface, 0.75))
                        < CLOSED_NECK * Math.min(girth(surface, 0), girth(surface, 1));
    }

    private static double girth(PiecewiseSurface surface, double z) {
        List<Vec3> ring = Domain.Ring.even(z, 8).turns().stream()
                .map(turn -> surface.position(new DomainPoint(turn, z)))
                .toList();
        return IntStream.range(0, 8)
                .mapToDouble(k -> ring.get(k).distanceTo(ring.get((k + 1) % 8)))
                .sum();
    }

    double area() {
        return areas.get(areas.size() - 1);
    }

    private double change(int back) {
        return Math.abs(areas.get(areas.size() - back) - areas.get(areas.size() - back - 1));
    }

    /** The last change of area, guarded by the one before in case two grids agree by chance. */
    double errorEstimate() {
        if (areas.size() < 2) {
            return area();
        }
        double before = areas.size() > 2 ? change(2) : 0;
        double guard = before * Math.min(0.02, 100 * before / area());
        // The faster the changes shrink, the less is left after the last; 4 covers an error that falls only as 1 / N.
        double share =
                areas.size() > 2 && change(1) < 0.01 * before ? Math.max(0.3, 40 * Math.sqrt(change(1) / before)) : 4;
        double estimate = share * change(1) + guard + (10 * residual * residual + ROUNDING) * area();
        return converged ? estimate : Math.max(estimate, residual * area());
    }
}
