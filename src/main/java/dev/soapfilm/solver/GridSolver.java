package dev.soapfilm.solver;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Quadrilateral;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three grid methods: what they share before and after their iterations. */
public final class GridSolver implements Solver {
    /** A creased flat answer whose bracket is this narrow is beyond the reach of any grid. */
    private static final double CREASED_LIMIT = 1e-6;

    /** Up to this width the flat answer stands in for a grid surface that has more area. */
    private static final double NEARLY_FLAT = 1e-2;

    private final SolverSettings settings;

    /** The method must be one with a grid. */
    public GridSolver(SolverSettings settings) {
        if (settings.method() == Method.EXACT) {
            throw new IllegalArgumentException("The exact method has no grid.");
        }
        this.settings = settings;
    }

    @Override
    public Solution solve(Quadrilateral boundary, SolveListener listener) {
        return solve(boundary, listener, null);
    }

    @Override
    public Solution solveFrom(Solution nearby, Quadrilateral boundary, SolveListener listener) {
        boolean usable = nearby.converged() && settings.method() == Method.NEWTON;
        return solve(boundary, listener, usable && nearby.surface() instanceof ChebyshevSurface start ? start : null);
    }

    private Solution solve(Quadrilateral boundary, SolveListener listener, @Nullable ChebyshevSurface start) {
        FlatFilm flat = new FlatFilm(boundary);
        if (flat.isExact() || (flat.isCreased() && flat.relativeWidth() < CREASED_LIMIT)) {
            return flat.solution(List.of());
        }
        Run run = new Run(boundary, settings, listener);
        boolean converged = (start != null && run.continueFrom(start)) || run.fromBilinear();
        ChebyshevSurface surface = run.surface();
        AreaQuadrature quadrature = surface.quadrature();
        Area area = quadrature.area();
        if (converged && flat.isCreased() && flat.relativeWidth() < NEARLY_FLAT && flat.upperBound() < area.value()) {
            return flat.solution(run.steps());
        }
        double bracket = Math.max(area.value() - flat.lowerBound(), flat.upperBound() - area.value());
        double estimate = quadrature.distanceFromLeast(listener::throwIfCancelled);
        String remark = converged ? "" : failure(run.steps().size() - 1);
        return new Solution(
                surface, area.value(), estimate < bracket ? estimate : bracket, converged, run.steps(), remark);
    }

    private String failure(int steps) {
        String advice = settings.method() == Method.PAPER
                ? "a smaller reduction factor or the newton method"
                : "another N or the exact method";
        return "The iteration did not converge in " + steps + " steps; try " + advice + ".";
    }
}
