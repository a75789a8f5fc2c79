package dev.soapfilm.solve;

import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.grid.GridSolver;
import dev.soapfilm.solve.quad.QuadSolver;
import dev.soapfilm.solve.triangles.MeshMethod;
import dev.soapfilm.solve.triangles.MeshSolver;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.solver.Step;

/** Which solver serves which settings. Internal. */
public final class Solvers {
    /** Coarser triangles often fold on the wires that need them. */
    private static final int LEAST_N_ON_TRIANGLES = 16;

    private Solvers() {}

    public static QuadSolver of(SolverSettings settings) {
        return switch (settings.method()) {
            case NEWTON, PAPER, FINITE_DIFFERENCE -> new GridSolver(settings);
            case EXACT -> exact();
        };
    }

    /** Collocation on pieces, and triangles where polynomials cannot follow the film. */
    public static WireSolver newtonOnAnyWire(int n) {
        int usual = SolverSettings.DEFAULT.n();
        WireSolver asked = new PiecewiseSolver(n);
        return new Fallback(
                n > usual
                        ? new Fallback(
                                asked,
                                new PiecewiseSolver(usual),
                                "This grid did not settle, so the film is that of N = " + usual + ".")
                        : asked,
                new MeshSolver(MeshMethod.PINKALL_POLTHIER, Math.max(LEAST_N_ON_TRIANGLES, n)),
                "The polynomial grid did not settle on this wire, so the film was found on triangles, to fewer digits.");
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
