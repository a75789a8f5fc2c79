package dev.soapfilm;

import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.quad.QuadSolver;
import dev.soapfilm.quad.exact.ExactSolver;
import dev.soapfilm.quad.grid.GridSolver;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.solver.Step;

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

    /** Lets the listener of any wire watch a quadrilateral's solver. */
    public static SolveListener relay(FilmListener listener) {
        return new SolveListener() {
            @Override
            public void onStep(Step step) {
                listener.onStep(step.index(), step.residual());
            }

            @Override
            public boolean isCancelled() {
                return listener.isCancelled();
            }
        };
    }

    public static SolverTraits traits(SolverSettings settings) {
        return of(settings).traits();
    }
}
