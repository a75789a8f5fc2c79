package dev.soapfilm.exact;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solver.FlatFilm;
import dev.soapfilm.solver.ShapePath;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.Solver;
import java.util.List;

/** The Weierstrass solution. Where it cannot vouch for eleven digits it reports no convergence and only a bracket. */
public final class ExactSolver implements Solver {
    private static final double SAFETY = 8;

    /** The estimate is cautious: the true error is far below this wherever the estimate is. */
    private static final double WORST_ACCEPTED = 1e-10;

    @Override
    public Solution solve(Quadrilateral boundary, SolveListener listener) {
        FlatFilm flat = new FlatFilm(boundary);
        if (flat.isExact()) {
            return flat.solution(List.of());
        }
        Frame frame = Frame.of(boundary);
        if (2 * frame.areaRounding() > WORST_ACCEPTED * flat.upperBound()) {
            return fallback(flat);
        }
        Wires wires = new Wires(ShapePath.boundary(frame.a(), frame.b(), frame.w()));
        return Continuation.follow(wires, listener::throwIfCancelled)
                .flatMap(GaussNewton::polish)
                .map(polished -> solution(boundary, polished))
                .filter(solution -> isCredible(solution, flat))
                .orElseGet(() -> fallback(flat));
    }

    private static Solution solution(Quadrilateral boundary, GaussNewton.Polished polished) {
        Matching matching = polished.matching();
        Frame frame = Frame.of(boundary);
        Vec3 imbalance =
                matching.pull(0).plus(matching.pull(1)).plus(matching.pull(2)).plus(matching.pull(3));
        double width = matching.area() / matching.wires.boundary.diameter();
        double uncertainty = polished.areaUncertainty() + imbalance.length() * width;
        double square = frame.scale() * frame.scale();
        Area area = new Area(matching.area() * square, SAFETY * uncertainty * square + 2 * frame.areaRounding());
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
