package dev.soapfilm.solve;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solve.courant.CourantSolver;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.grid.GridSolver;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.quad.QuadAdapter;
import dev.soapfilm.solve.quad.QuadSolver;
import dev.soapfilm.solve.sheets.MeshSolver;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.Network;
import org.jspecify.annotations.Nullable;

/** The one dispatcher: hands a wire to the solver that a choice names. */
public final class Solvers {
    /** Coarser triangles often fold on the wires that need them. */
    private static final int LEAST_N_ON_TRIANGLES = 16;

    private static final int PREVIEW_N_ON_QUADRILATERAL = 12;
    private static final int PREVIEW_N = 8;

    private Solvers() {}

    /**
     * Solves. A solve that fails to converge returns normally and says so.
     *
     * @param nearby the result on a wire close to this one, whose film is to be followed
     * @throws BadInputException if the method does not take the wire, or the wire spans nothing or crosses itself
     */
    public static FilmResult solve(
            Network wire, SolverChoice choice, @Nullable FilmResult nearby, FilmListener listener) {
        WireSolver solver = of(wire, choice);
        solver.obstacle(wire).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        return solver.solve(wire, nearby, listener).withDoubt(wire.doubt());
    }

    static WireSolver of(Network wire, SolverChoice choice) {
        return switch (choice.method()) {
            case NEWTON ->
                wire.quadrilateral().isPresent()
                        ? new QuadAdapter(ofQuadrilaterals(choice.settings()))
                        : collocation(choice.n());
            case PAPER, FINITE_DIFFERENCE, EXACT -> new QuadAdapter(ofQuadrilaterals(choice.settings()));
            case PINKALL_POLTHIER -> new MeshSolver(StepRule.PINKALL_POLTHIER, choice.n());
            case DZIUK -> new MeshSolver(StepRule.DZIUK, choice.n());
            case COURANT -> new CourantSolver(choice.n());
        };
    }

    public static QuadSolver ofQuadrilaterals(SolverSettings settings) {
        return settings.method() == Method.EXACT ? new ExactSolver() : new GridSolver(settings);
    }

    /** Collocation on pieces, and triangles where polynomials cannot follow the film. */
    private static WireSolver collocation(int n) {
        int usual = SolverSettings.DEFAULT.n();
        WireSolver asked = new PiecewiseSolver(n);
        return new Fallback(
                n > usual
                        ? new Fallback(
                                asked,
                                new PiecewiseSolver(usual),
                                "This grid did not settle, so the film is that of N = " + usual + ".")
                        : asked,
                new MeshSolver(StepRule.PINKALL_POLTHIER, Math.max(LEAST_N_ON_TRIANGLES, n)),
                "The polynomial grid did not settle on this wire, so the film was found on triangles, to fewer digits.");
    }

    /** The quick solve that stands in for the chosen one during a drag. */
    public static SolverChoice preview(Network wire, SolverChoice choice) {
        int n = wire.quadrilateral().isPresent() ? PREVIEW_N_ON_QUADRILATERAL : PREVIEW_N;
        return SolverChoice.DEFAULT.withN(Math.min(n, choice.n())).withMethod(Algorithm.NEWTON.orUsualFor(wire));
    }

    /** What the choice's solver can do on this wire. */
    public static SolverTraits traits(Network wire, SolverChoice choice) {
        SolverTraits traits = ofQuadrilaterals(choice.settings()).traits();
        return of(wire, choice) instanceof QuadAdapter
                ? traits
                : new SolverTraits(choice.method().key(), traits.gridLines(), false, false, true);
    }

    /** Whether {@link #reference} is exact on a wire, and so costs next to nothing. */
    public static boolean hasExactSolution(Network wire) {
        return Algorithm.EXACT.obstacle(wire).isEmpty();
    }

    /** The best that there is to check a result against: the exact one, or else one with twice the N. Null if that fails. */
    public static @Nullable FilmResult reference(
            Network wire, SolverChoice choice, FilmResult result, FilmListener listener) {
        FilmResult best;
        if (traits(wire, choice).exact()) {
            best = result;
        } else if (hasExactSolution(wire)) {
            best = solve(wire, choice.withMethod(Algorithm.EXACT), null, listener);
        } else if (choice.n() < SolverSettings.MAX_N && result.converged()) {
            best = solve(wire, choice.withN(Math.min(SolverSettings.MAX_N, 2 * choice.n())), result, listener);
        } else {
            return null;
        }
        return best.converged() ? best : null;
    }
}
