package dev.soapfilm.solve;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.sheets.MeshSolver;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.Network;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on one loop or two: on polynomials, or on triangles where those cannot follow the film. A listener then
 * hears the steps counted from 0 again.
 */
record Collocation(int n) implements WireSolver {
    /** Coarser triangles often fold on the wires that need them. */
    private static final int LEAST_N_ON_TRIANGLES = 16;

    @Override
    public Optional<String> obstacle(Network wire) {
        return new PiecewiseSolver(n).obstacle(wire);
    }

    @Override
    public FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener) {
        FilmResult smooth = new PiecewiseSolver(n).solve(wire, nearby, listener);
        return smooth.converged() || smooth.snapped() ? smooth : standIn(wire, smooth, listener);
    }

    /** What takes the place of polynomials that did not settle; they themselves if nothing does. */
    FilmResult standIn(Network wire, FilmResult smooth, FilmListener listener) {
        // A finer grid can fail where the usual one settles, and asking for more digits must not give fewer.
        int usual = SolverSettings.DEFAULT.n();
        FilmResult coarser = n > usual ? new PiecewiseSolver(usual).solve(wire, null, listener) : smooth;
        if (coarser.converged()) {
            return coarser.withRemark(
                    ("This grid did not settle, so the film is that of N = " + usual + ". " + coarser.remark())
                            .strip());
        }
        FilmResult rough =
                new MeshSolver(StepRule.NEWTON, Math.max(LEAST_N_ON_TRIANGLES, n)).solve(wire, null, listener);
        return rough.converged()
                ? rough.withRemark(
                        ("The polynomial grid did not settle on this wire, so the film was found on triangles. "
                                        + rough.remark())
                                .strip())
                : smooth;
    }
}
