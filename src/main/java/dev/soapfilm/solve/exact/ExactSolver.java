package dev.soapfilm.solve.exact;

import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.solve.quad.FlatFilm;
import dev.soapfilm.solve.quad.QuadSolver;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import java.util.List;
import java.util.Optional;

/** The Weierstrass solution. Where its estimate exceeds 1e-10 of the area, it reports no convergence and only a bracket. */
public final class ExactSolver implements QuadSolver {
    /** A flat answer with a bracket this narrow, as a share of its area, is as good as an exact one. */
    private static final double SETTLED = 1e-11;

    @Override
    public SolverTraits traits() {
        return new SolverTraits(Method.EXACT.key(), List.of(), true, false, false);
    }

    @Override
    public Solution solve(Quadrilateral boundary, SolveListener listener) {
        Require.given("listener", listener);
        FlatFilm flat = new FlatFilm(boundary);
        Solution bracket = flat.solution(List.of());
        boolean settled = bracket.errorEstimate() <= SETTLED * bracket.area();
        // Rounding alone makes a needle's bracket wide, so that it passes for flat though its film is not.
        if (flat.isExact() && settled) {
            return bracket;
        }
        Optional<ExactFilm> found = ExactFilm.of(boundary, flat, listener::throwIfCancelled);
        if (found.isEmpty()) {
            return flat.isExact() ? bracket : fallback(bracket, settled);
        }
        ExactFilm film = found.get();
        return new Solution(film.surface(), film.area().value(), film.area().errorEstimate(), true, List.of(), "");
    }

    private static Solution fallback(Solution bracket, boolean settled) {
        String remark = settled
                ? "The boundary is flat to within rounding, and so is its film."
                : "This boundary is too thin or too nearly flat for the exact method; try Newton's method.";
        return new Solution(bracket.surface(), bracket.area(), bracket.errorEstimate(), settled, List.of(), remark);
    }
}
