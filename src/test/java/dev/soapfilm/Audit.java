package dev.soapfilm;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.solve.grid.GridSolver;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Holds a grid solution against the exact one, or, where that gives up, against a grid twice as fine and bounds that hold
 * for every film. The reported estimate may come from the exact area, so the unaided one is audited beside it.
 */
public final class Audit {
    /** The names of the cells of {@link #summary}. */
    public static final String COLUMNS = "Boundaries | Refused as collinear | Not converged | No exact answer"
            + " | Loose | Loose, unaided | Worst error / estimate | Worst, unaided | Faults";

    private final Solver exact = Soapfilm.solver(SolverSettings.DEFAULT.withMethod(Method.EXACT));
    private final List<String> faults = new ArrayList<>();
    private final Tally reported = new Tally();
    private final Tally unaided = new Tally();
    private int count;
    private int refused;
    private int unconverged;
    private int withoutExact;

    /** How one of the two estimates has fared. */
    private final class Tally {
        private int loose;
        private double worstRatio;

        void add(Solution solution, Solution truth, double provenError, String name) {
            double estimate = solution.errorEstimate();
            double error = truth.converged() ? Math.abs(solution.area() - truth.area()) : 0;
            loose += estimate <= Math.max(100 * error, 1e-13 * truth.area()) ? 0 : 1;
            worstRatio = Math.max(worstRatio, provenError / estimate);
            if (!(provenError <= estimate)) {
                faults.add("error " + provenError + " over estimate " + estimate + ": " + name);
            }
        }
    }

    public void check(Quadrilateral boundary, SolverSettings settings) {
        count++;
        Solution solution;
        try {
            solution = Soapfilm.solver(settings).solve(boundary);
        } catch (BadInputException collinear) {
            refused++;
            return;
        }
        Solution truth = exact.solve(boundary);
        String name = settings + " " + boundary;
        if (!isFinite(solution) || !isFinite(truth)) {
            faults.add("not finite: " + name);
        }
        unconverged += solution.converged() ? 0 : 1;
        withoutExact += truth.converged() ? 0 : 1;
        if (solution.converged()) {
            double provenError = provenError(solution, truth, settings);
            reported.add(solution, truth, provenError, name);
            unaided.add(GridSolver.unaided(settings).solve(boundary), truth, provenError, "unaided " + name);
        }
    }

    private static boolean isFinite(Solution solution) {
        SurfacePoint point = solution.surface().at(0.3, -0.6);
        return Double.isFinite(
                        solution.area() + solution.errorEstimate() + point.meanCurvature() + point.gaussianCurvature())
                && point.position().isFinite()
                && point.normal().isFinite();
    }

    /** Without an exact answer its area and estimate still bracket the truth, as does every surface from above. */
    private static double provenError(Solution solution, Solution truth, SolverSettings settings) {
        Quadrilateral boundary = solution.surface().boundary();
        double error = Math.max(
                Math.abs(solution.area() - truth.area()) - truth.errorEstimate(),
                excess(solution, new BilinearPatch(boundary)));
        if (truth.converged()) {
            return error;
        }
        Solution finer = Soapfilm.solver(settings.withN(2 * settings.n())).solve(boundary);
        return Math.max(error, excess(solution, finer.surface()));
    }

    private static double excess(Solution solution, Surface rival) {
        Area area = rival.area();
        return solution.area() - area.value() - area.errorEstimate();
    }

    /** How many solves converged; an audit finds no fault in the others. */
    public int converged() {
        return count - refused - unconverged;
    }

    /** How many reported estimates are above both 100 times the error and 1e-13 of the area. */
    public int loose() {
        return reported.loose;
    }

    public List<String> faults() {
        return faults;
    }

    /** Cells of a Markdown table row. */
    public String summary() {
        return String.format(
                Locale.ROOT,
                "%d | %d | %d | %d | %d | %d | %.2f | %.2f | %d",
                count,
                refused,
                unconverged,
                withoutExact,
                reported.loose,
                unaided.loose,
                reported.worstRatio,
                unaided.worstRatio,
                faults.size());
    }
}
