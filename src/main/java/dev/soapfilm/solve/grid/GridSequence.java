package dev.soapfilm.solve.grid;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.solve.quad.ShapePath;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.solver.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Nested iteration: one solve on ever finer grids, and the record of its steps. */
final class GridSequence {
    private static final double COARSE_TOLERANCE = 1e-5;
    private static final int COARSEST = 12;
    private static final int MAX_NEWTON_STEPS = 30;
    private static final int MAX_WARM_STEPS = 6;
    private static final int MAX_STRETCHES = 16;
    private static final int MAX_PAPER_STEPS = 400;

    private static final int MAX_DESCENT_STEPS = 100;

    /** A descent that stops at this residual leaves about (N times this)² of area, far below such a grid's own error. */
    private static final double DESCENT_TOLERANCE = 1e-5;

    /** A boundary is a needle if no face has this share of its diameter's square. */
    private static final double NEEDLE = 0.02;

    private final Quadrilateral boundary;
    private final MongeChart chart;
    private final SolverSettings settings;
    private final SolveListener listener;
    private final double finalTolerance;
    private final List<Step> steps = new ArrayList<>();
    private ChebyshevSurface surface;

    GridSequence(Quadrilateral boundary, SolverSettings settings, SolveListener listener) {
        this.boundary = boundary;
        this.chart = MongeChart.of(boundary);
        this.settings = settings;
        this.listener = listener;
        // The residual is a height in units of w. A small grid's own error is well above this.
        this.finalTolerance = Math.pow(10, -Math.min(11, 1.25 + Math.max(6, settings.n()) / 2.0));
        this.surface = bilinear();
    }

    List<Step> steps() {
        return steps;
    }

    ChebyshevSurface surface() {
        return surface;
    }

    boolean continueFrom(ChebyshevSurface start) {
        surface = start;
        return newton(chart, grid(settings.n()), finalTolerance, MAX_WARM_STEPS);
    }

    boolean fromBilinear() {
        surface = bilinear();
        Grid grid = grid(settings.n());
        if (settings.method() == Method.PAPER) {
            FilmEquation equation = new FilmEquation(chart, grid);
            return iterate(
                    new PaperIteration(equation, grid.table(), settings.reduction(), listener::throwIfCancelled),
                    finalTolerance,
                    MAX_PAPER_STEPS);
        }
        if (nested(settings.n(), finalTolerance)) {
            return true;
        }
        if (settings.method() == Method.FINITE_DIFFERENCE) {
            return byStretching(grid);
        }
        // Stretching is slow on a needle, and what it finds there has more area than the descent's surface.
        return (!isNeedle() && byStretching(grid)) || descend(settings.n());
    }

    private boolean descend(int n) {
        if (n / 2 < COARSEST || !descend(n / 2)) {
            surface = bilinear();
        }
        Grid grid = grid(n);
        return iterate(
                new AreaDescent(chart, grid, surface.offsetOn(grid), listener::throwIfCancelled),
                DESCENT_TOLERANCE,
                MAX_DESCENT_STEPS);
    }

    private boolean isNeedle() {
        double limit = NEEDLE * boundary.diameter() * boundary.diameter();
        return IntStream.range(0, 4).allMatch(k -> boundary.face(k).length() < limit);
    }

    private boolean byStretching(Grid grid) {
        return ShapePath.to(chart).filter(path -> byStretching(path, grid)).isPresent();
    }

    /** Solves the regular boundary, then stretches it into this one a little at a time. */
    private boolean byStretching(ShapePath path, Grid grid) {
        ChebyshevSurface reached = bilinear();
        double at = 0;
        double stride = 0.5;
        for (int tries = 0; tries < MAX_STRETCHES && at < 1; tries++) {
            double next = Math.min(1, at + stride);
            surface = reached;
            if (newton(MongeChart.of(path.at(next)), grid, COARSE_TOLERANCE / 100, MAX_WARM_STEPS + 2)) {
                reached = surface;
                at = next;
            } else {
                stride = (next - at) / 2;
            }
        }
        surface = reached;
        return newton(chart, grid, finalTolerance, MAX_NEWTON_STEPS);
    }

    private boolean nested(int n, double tolerance) {
        if (n / 2 >= COARSEST && !nested(n / 2, COARSE_TOLERANCE)) {
            surface = bilinear();
        }
        return newton(chart, grid(n), tolerance, MAX_NEWTON_STEPS);
    }

    private boolean newton(MongeChart chart, Grid grid, double tolerance, int maxSteps) {
        FilmEquation equation = new FilmEquation(chart, grid);
        return iterate(
                new NewtonIteration(equation, surface.offsetOn(grid), tolerance, listener::throwIfCancelled),
                tolerance,
                maxSteps);
    }

    private boolean iterate(GridIterate iteration, double tolerance, int maxSteps) {
        if (steps.isEmpty() || iteration.residual() <= tolerance) {
            report(iteration);
        }
        for (int step = 0; step < maxSteps && iteration.residual() > tolerance && iteration.advance(); step++) {
            report(iteration);
        }
        return iteration.residual() <= tolerance;
    }

    private void report(GridIterate iteration) {
        if (Double.isFinite(iteration.residual())) {
            surface = new ChebyshevSurface(boundary, chart, iteration.series());
            Step step = new Step(steps.size(), iteration.residual(), surface);
            steps.add(step);
            listener.onStep(step);
        }
    }

    private Grid grid(int n) {
        return settings.method() == Method.FINITE_DIFFERENCE ? Grid.uniform(n) : Grid.chebyshev(n);
    }

    private ChebyshevSurface bilinear() {
        return ChebyshevSurface.bilinear(boundary, chart);
    }
}
