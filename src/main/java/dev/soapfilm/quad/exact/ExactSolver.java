package dev.soapfilm.quad.exact;

import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.quad.FlatFilm;
import dev.soapfilm.quad.QuadSolver;
import dev.soapfilm.quad.ShapePath;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import java.util.List;

/** The Weierstrass solution. Where its estimate exceeds 1e-10 of the area, it reports no convergence and only a bracket. */
public final class ExactSolver implements QuadSolver {
    private static final double SAFETY = 8;

    /** The estimate is cautious: the true error is far below this wherever the estimate is. */
    private static final double WORST_ACCEPTED = 1e-10;

    @Override
    public SolverTraits traits() {
        return new SolverTraits(Method.EXACT.key(), List.of(), true, false, false);
    }

    @Override
    public Solution solve(Quadrilateral boundary, SolveListener listener) {
        Require.given("listener", listener);
        FlatFilm flat = new FlatFilm(boundary);
        if (flat.isExact()) {
            return flat.solution(List.of());
        }
        MongeChart chart = MongeChart.of(boundary);
        if (2 * chart.areaRounding() > WORST_ACCEPTED * flat.upperBound()) {
            return fallback(flat);
        }
        CornerAngles angles = new CornerAngles(ShapePath.boundary(chart.a(), chart.b(), chart.w()));
        return Continuation.follow(angles, listener::throwIfCancelled)
                .flatMap(GaussNewton::polish)
                .map(polished -> solution(boundary, polished))
                .filter(solution -> isCredible(solution, flat))
                .orElseGet(() -> fallback(flat));
    }

    private static Solution solution(Quadrilateral boundary, GaussNewton.Polished polished) {
        Matching matching = polished.matching();
        MongeChart chart = MongeChart.of(boundary);
        Vec3 imbalance =
                matching.pull(0).plus(matching.pull(1)).plus(matching.pull(2)).plus(matching.pull(3));
        double width = matching.area() / matching.angles.boundary.diameter();
        double uncertainty = polished.areaUncertainty() + imbalance.length() * width;
        double square = chart.scale() * chart.scale();
        Area area = new Area(matching.area() * square, SAFETY * uncertainty * square + 2 * chart.areaRounding());
        return new Solution(
                new WeierstrassSurface(boundary, matching, area),
                area.value(),
                area.errorEstimate(),
                true,
                List.of(),
                "");
    }

    private static boolean isCredible(Solution solution, FlatFilm flat) {
        return solution.errorEstimate() <= WORST_ACCEPTED * solution.area()
                && solution.area() + solution.errorEstimate() >= flat.lowerBound()
                && solution.area() - solution.errorEstimate() <= flat.upperBound();
    }

    private static Solution fallback(FlatFilm flat) {
        Solution bracket = flat.solution(List.of());
        boolean settled = bracket.errorEstimate() <= 1e-11 * bracket.area();
        String remark = settled
                ? "The boundary is flat to within rounding, and so is its film."
                : "This boundary is too thin or too nearly flat for the exact method; try the newton method.";
        return new Solution(bracket.surface(), bracket.area(), bracket.errorEstimate(), settled, List.of(), remark);
    }
}
