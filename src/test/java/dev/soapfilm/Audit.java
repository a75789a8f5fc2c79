package dev.soapfilm;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Holds a grid solution against the exact one, or, where that gives up, against a grid twice as fine and bounds that hold for every film. */
public final class Audit {
    private final Solver exact = Soapfilm.solver(SolverSettings.DEFAULT.withMethod(Method.EXACT));
    private final List<String> faults = new ArrayList<>();
    private int count;
    private int refused;
    private int unconverged;
    private int withoutExact;
    private double worstRatio;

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
        SurfacePoint point = solution.surface().at(0.3, -0.6);
        double sum = solution.area()
                + solution.errorEstimate()
                + truth.area()
                + truth.errorEstimate()
                + point.meanCurvature()
                + point.gaussianCurvature();
        if (!Double.isFinite(sum)
                || !point.position().isFinite()
                || !point.normal().isFinite()) {
            faults.add("not finite: " + settings + " " + boundary);
        }
        unconverged += solution.converged() ? 0 : 1;
        withoutExact += truth.converged() ? 0 : 1;
        // Without an exact answer its area and estimate still bracket the truth, as does every surface from above.
        double provenError = Math.max(
                Math.abs(solution.area() - truth.area()) - truth.errorEstimate(),
                excess(solution, new BilinearPatch(boundary)));
        if (solution.converged() && !truth.converged()) {
            Solution finer = Soapfilm.solver(settings.withN(2 * settings.n())).solve(boundary);
            provenError = Math.max(provenError, excess(solution, finer.surface()));
        }
        if (solution.converged()) {
            worstRatio = Math.max(worstRatio, provenError / solution.errorEstimate());
            if (provenError > solution.errorEstimate()) {
                faults.add("error " + provenError + " over estimate " + solution.errorEstimate() + ": " + settings + " "
                        + boundary);
            }
        }
    }

    private static double excess(Solution solution, Surface rival) {
        Area area = rival.area();
        return solution.area() - area.value() - area.errorEstimate();
    }

    /** How many solves converged; an audit finds no fault in the others. */
    public int converged() {
        return count - refused - unconverged;
    }

    public List<String> faults() {
        return faults;
    }

    /** Cells of a Markdown table row: boundaries, refused, not converged, no exact answer, worst error / estimate, faults. */
    public String summary() {
        return String.format(
                Locale.ROOT,
                "%d | %d | %d | %d | %.2f | %d",
                count,
                refused,
                unconverged,
                withoutExact,
                worstRatio,
                faults.size());
    }
}
