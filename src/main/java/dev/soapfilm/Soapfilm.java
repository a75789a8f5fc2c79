package dev.soapfilm;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;

/** Finds the soap film that spans four straight wires. */
public final class Soapfilm {
    private Soapfilm() {}

    /**
     * Solves with Newton's method at N = 32. Check {@link Solution#converged()} before quoting the area.
     *
     * @throws dev.soapfilm.geometry.BadInputException if the corners are collinear
     */
    public static Solution solve(Quadrilateral boundary) {
        return solver(SolverSettings.DEFAULT).solve(boundary);
    }

    /** Returns a reusable solver for any method and N. */
    public static Solver solver(SolverSettings settings) {
        Require.given("settings", settings);
        return Solvers.of(settings);
    }
}
