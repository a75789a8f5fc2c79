package dev.soapfilm.solve.grid;

import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.solve.quad.FlatFilm;
import dev.soapfilm.solve.quad.QuadSolver;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.SolverSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three grid methods: what they share before and after their iterations. */
public final class GridSolver implements QuadSolver {
    /** A creased flat answer whose bracket is this narrow is beyond the reach of any grid. */
    private static final double CREASED_LIMIT = 1e-6;

    /** Up to this N the duality gap costs less than the exact area. */
    private static final int CHEAP_GAP = 12;

    private static final int SKETCH_N = 6;

    private final SolverSettings settings;
    private final boolean consultsExact;

    /** The method must be one with a grid. */
    public GridSolver(SolverSettings settings) {
        this(settings, true);
    }

    private GridSolver(SolverSettings settings, boolean consultsExact) {
        this.settings = settings;
        this.consultsExact = consultsExact;
    }

    /** The same solver with an estimate that never uses the exact area, so that the exact area can test it. */
    public static GridSolver unaided(SolverSettings settings) {
        return new GridSolver(settings, false);
    }

    /**
     * A surface of roughly the film's shape, without the cost of its area and error.
     *
     * @throws dev.soapfilm.geometry.BadInputException if the corners are collinear
     */
    public static Surface sketch(Quadrilateral boundary) {
        SolverSettings coarse = SolverSettings.DEFAULT.withN(SKETCH_N);
        if (!new FlatFilm(boundary).isFarFromFlat()) {
            Solution nearlyFlat = unaided(coarse).solve(boundary);
            return nearlyFlat.converged() ? nearlyFlat.surface() : new BilinearPatch(boundary);
        }
        GridSequence sequence = new GridSequence(boundary, coarse, SolveListener.NONE);
        return sequence.fromBilinear() ? sequence.surface() : new BilinearPatch(boundary);
    }

    @Override
    public SolverTraits traits() {
        int n = settings.n();
        boolean paper = settings.method() == Method.PAPER;
        double[] nodes = settings.method() == Method.FINITE_DIFFERENCE ? Grid.evenNodes(n) : Grid.lobattoNodes(n);
        List<Double> lines = new ArrayList<>();
        for (double node : nodes) {
            lines.add(node);
        }
        return new SolverTraits(
                settings.method().key(), List.copyOf(lines), false, paper, paper || n > SolverSettings.DEFAULT.n());
    }

    @Override
    public Solution solve(Quadrilateral boundary, SolveListener listener) {
        return solve(boundary, listener, null);
    }

    @Override
    public Solution solveFrom(Solution nearby, Quadrilateral boundary, SolveListener listener) {
        Require.given("nearby solution", nearby);
        boolean usable = nearby.converged() && settings.method() == Method.NEWTON;
        return solve(boundary, listener, usable && nearby.surface() instanceof ChebyshevSurface start ? start : null);
    }

    private Solution solve(Quadrilateral boundary, SolveListener listener, @Nullable ChebyshevSurface start) {
        Require.given("listener", listener);
        FlatFilm flat = new FlatFilm(boundary);
        GridEstimate estimates = new GridEstimate(boundary, flat, listener::throwIfCancelled);
        boolean mayBeFlat = !flat.isFarFromFlat();
        if (mayBeFlat && (flat.isExact() || (flat.isCreased() && flat.relativeWidth() < CREASED_LIMIT))) {
            return tightened(flat.solution(List.of()), estimates);
        }
        GridSequence sequence = new GridSequence(boundary, settings, listener);
        boolean converged = (start != null && sequence.continueFrom(start)) || sequence.fromBilinear();
        ChebyshevSurface surface = sequence.surface();
        AreaQuadrature quadrature = surface.quadrature();
        Area area = quadrature.area();
        if (converged
                && mayBeFlat
                && flat.isCreased()
                && flat.relativeWidth() < FlatFilm.NEARLY_FLAT
                && flat.upperBound() < area.value()) {
            return tightened(flat.solution(sequence.steps()), estimates);
        }
        double estimate;
        if (!consultsExact) {
            estimate = estimates.own(quadrature);
        } else if (converged && settings.n() <= CHEAP_GAP && quadrature.isPlain()) {
            estimate = estimates.ownFirst(quadrature, settings.n());
        } else {
            estimate = estimates.exactFirst(quadrature);
        }
        String remark = converged ? "" : failure(sequence.steps().size() - 1);
        return new Solution(
                surface, area.value(), flat.capped(estimate, area.value()), converged, sequence.steps(), remark);
    }

    private Solution tightened(Solution flat, GridEstimate estimates) {
        double estimate = consultsExact ? estimates.tightened(flat.area(), flat.errorEstimate()) : flat.errorEstimate();
        return new Solution(flat.surface(), flat.area(), estimate, true, flat.steps(), flat.remark());
    }

    private String failure(int steps) {
        String advice = settings.method() == Method.PAPER
                ? "a smaller reduction factor or Newton's method"
                : "another N or the exact method";
        return "The iteration did not converge in " + steps + " steps; try " + advice + ".";
    }
}
