package dev.soapfilm;

import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.quad.QuadSolver;
import dev.soapfilm.quad.exact.ExactSolver;
import dev.soapfilm.quad.grid.GridSolver;
import dev.soapfilm.solver.SolverSettings;

/** Which solver serves which settings. Internal. */
public final class Solvers {
    private Solvers() {}

    public static QuadSolver of(SolverSettings settings) {
        return switch (settings.method()) {
            case NEWTON, PAPER, FINITE_DIFFERENCE -> new GridSolver(settings);
            case EXACT -> exact();
        };
    }

    /** The solver that the others are checked against. */
    public static QuadSolver exact() {
        return new ExactSolver();
    }

    public static SolverTraits traits(SolverSettings settings) {
        return of(settings).traits();
    }
}
