package dev.soapfilm.solve.collocation;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Nested iteration: one solve on grids of rising degree. Each starts from the last, and their areas give the error estimate. */
final class NestedDegrees {
    private static final int MAX_STEPS = 70;
    private static final int FIRST_PLAIN_STEPS = 3;

    /** So many steps without acceleration follow a tube downhill, to the stable one or until its neck closes. */
    private static final int DESCENT_STEPS = 600;

    private static final int MAX_FROZEN_ROWS = 2;
    private static final double ROUNDING = 5e-13;

    /** Grids up to this degree are cheap, and may have no film where a finer one has. */
    private static final int COARSE_DEGREE = 8;

    /** A run whose residual stays above this is nowhere near a film. */
    private static final double HOPELESS = 3e-2;

    /** How a run on one grid, or the whole solve, ended. */
    enum Outcome {
        SETTLED,
        /** The finest grid failed, so the film is that of a coarser one. */
        SETTLED_COARSER,
        STALLED,
        NECK_CLOSED
    }

    private final Partition partition;
    private final FilmListener listener;
    private final List<GridRelaxation.State> iterates;
    private final List<Double> areas = new ArrayList<>();
    private Outcome outcome = Outcome.STALLED;
    private double residual;

    /** The iterates are added to the given list. */
    NestedDegrees(Partition partition, List<GridRelaxation.State> iterates, FilmListener listener) {
        this.partition = partition;
        this.iterates = iterates;
        this.listener = listener;
    }

    private static List<Integer> degrees(int degree) {
        List<Integer> degrees = new ArrayList<>(List.of(degree, Math.min(degree - 1, 3 * degree / 4)));
        for (int lower = degree / 2; lower >= 4; lower /= 2) {
            degrees.add(lower);
        }
        Collections.reverse(degrees);
        return degrees;
    }

    /**
     * Returns the film, or else the last surface reached.
     *
     * @param descend whether the coarse grids go without acceleration, which is slow but cannot end on an unstable film
     */
    Polynomials run(int degree, @Nullable Function<DomainPoint, Vec3> guess, boolean descend) {
        Polynomials film = null;
        GridRelaxation.State settled = null;
        for (int level : degrees(degree)) {
            if (film != null && outcome != Outcome.SETTLED && isFutile(film.nodes.degree, level == degree)) {
                break;
            }
            Nodes nodes = new Nodes(partition, level);
            double[] start = settled != null
                    ? settled.surface().resampled(nodes)
                    : guess != null ? nodes.sample(guess) : coldStart(nodes);
            int plainSteps = descend && level <= COARSE_DEGREE
                    ? DESCENT_STEPS
                    : settled == null && guess == null ? FIRST_PLAIN_STEPS : 0;
            film = settle(new Equation(nodes), start, plainSteps);
            if (outcome == Outcome.SETTLED) {
                settled = new GridRelaxation.State(film, residual);
                areas.add(film.area(1.3));
            }
        }
        if (outcome == Outcome.STALLED && settled != null && areas.size() >= 2) {
            outcome = Outcome.SETTLED_COARSER;
            residual = settled.residual();
            report(settled);
            return settled.surface();
        }
        if (outcome != Outcome.SETTLED) {
            areas.add(Objects.requireNonNull(film).area(1.3));
        }
        return Objects.requireNonNull(film);
    }

    /** Whether to stop after a grid has failed. The finest is the dearest, and needs another to be held against. */
    private boolean isFutile(int failedDegree, boolean finestIsNext) {
        return failedDegree >= COARSE_DEGREE
                && (outcome == Outcome.NECK_CLOSED
                        || (finestIsNext && areas.size() < 2)
                        || (partition.domain.isTube() && areas.isEmpty() && residual > HOPELESS));
    }

    private double[] coldStart(Nodes nodes) {
        return partition.domain instanceof Tube tube
                ? nodes.sample(tube::gradedStart)
                : ComparisonGrids.grid(nodes, listener::throwIfCancelled).positions();
    }

    private Polynomials settle(Equation equation, double[] start, int plainSteps) {
        Nodes nodes = equation.nodes;
        Polynomials film = relax(equation, start, plainSteps);
        while (outcome == Outcome.STALLED && equation.frozenRows < Math.min(MAX_FROZEN_ROWS, nodes.degree / 4)) {
            equation.frozenRows++;
            film = relax(equation, start, FIRST_PLAIN_STEPS);
        }
        if (partition.domain.isTube()
                && outcome == Outcome.STALLED
                && nodes.degree <= COARSE_DEGREE
                && residual < HOPELESS) {
            // Acceleration can hover where the tube has just ceased to exist.
            film = relax(equation, coldStart(nodes), DESCENT_STEPS);
        }
        return film;
    }

    private Polynomials relax(Equation equation, double[] start, int plainSteps) {
        double tolerance = tolerance(equation.nodes.degree);
        int[] count = {0};
        GridRelaxation relaxation = new GridRelaxation(equation, false, state -> {
            listener.throwIfCancelled();
            if (isKept(++count[0])) {
                report(state);
            }
            return count[0] % 4 != 0 || !(hasClosed(state.surface()) || hasEscaped(state.surface()));
        });
        GridRelaxation.State last = relaxation.run(
                start, tolerance, plainSteps, MAX_STEPS + (plainSteps == DESCENT_STEPS ? plainSteps : 0));
        boolean escaped = hasEscaped(last.surface());
        Polynomials film = escaped ? new Polynomials(equation.nodes, start) : last.surface();
        residual = escaped ? 1 : Math.min(1, last.residual());
        if (!isKept(count[0])) {
            report(new GridRelaxation.State(film, residual));
        }
        outcome = hasClosed(film) ? Outcome.NECK_CLOSED : residual <= tolerance ? Outcome.SETTLED : Outcome.STALLED;
        return film;
    }

    /** Only every few steps of a long run are kept, to bound the memory. */
    private static boolean isKept(int step) {
        return step <= 12 || step % 8 == 0;
    }

    /** The residual at which the iteration's error is well below the grid's own. */
    private double tolerance(int degree) {
        double tolerance = Math.max(2e-8, Math.pow(10, -1.5 - 0.38 * degree));
        if (areas.size() >= 2) {
            // Without corners each grid gains far more on the last, and an early stop would pass for its error.
            double slack = partition.hasCorners() ? 0.002 : 5e-5;
            tolerance = Math.max(tolerance, Math.min(3e-4, slack * Math.sqrt(change(1) / lastArea())));
        }
        // The residual is measured against the whole area, of which the neck at a small loop is a tiny part.
        return partition.domain instanceof Tube tube ? tolerance * Math.min(1, 4 * tube.lengthRatio()) : tolerance;
    }

    private void report(GridRelaxation.State state) {
        listener.onStep(iterates.size(), state.residual());
        iterates.add(state);
    }

    private boolean hasClosed(Polynomials film) {
        return partition.domain instanceof Tube && Neck.isClosing(film);
    }

    /** A film lies in its wire's convex hull, whose scaled size is 1. */
    private static boolean hasEscaped(Polynomials film) {
        return !Arrays.stream(film.positions()).allMatch(coordinate -> Math.abs(coordinate) < 3);
    }

    Outcome outcome() {
        return outcome;
    }

    private double lastArea() {
        return areas.get(areas.size() - 1);
    }

    private double change(int back) {
        return Math.abs(areas.get(areas.size() - back) - areas.get(areas.size() - back - 1));
    }

    /** The estimate is the last change of area, guarded by the one before in case two grids agree by chance. */
    Area area() {
        double area = lastArea();
        if (areas.size() < 2) {
            return new Area(area, area);
        }
        double before = areas.size() > 2 ? change(2) : 0;
        double guard = before * Math.min(0.02, 100 * before / area);
        // The faster the changes shrink, the less is left after the last; 4 covers an error that falls only as 1 / N.
        double share = change(1) < 0.01 * before ? Math.max(0.3, 40 * Math.sqrt(change(1) / before)) : 4;
        double estimate = share * change(1) + guard + (10 * residual * residual + ROUNDING) * area;
        return new Area(
                area,
                outcome == Outcome.SETTLED || outcome == Outcome.SETTLED_COARSER
                        ? estimate
                        : Math.max(estimate, residual * area));
    }
}
