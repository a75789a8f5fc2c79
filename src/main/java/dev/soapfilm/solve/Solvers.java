package dev.soapfilm.solve;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solve.courant.CourantSolver;
import dev.soapfilm.solve.dip.Dipping;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.grid.GridSolver;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.quad.QuadAdapter;
import dev.soapfilm.solve.quad.QuadSolver;
import dev.soapfilm.solve.sheets.MeshFilms;
import dev.soapfilm.solve.sheets.MeshSolver;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.NetworkChecks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The one dispatcher: hands a wire to the solver that a choice names. */
public final class Solvers {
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
        WireSolver solver = checked(wire, choice);
        return told(wire, solver.solve(wire, nearby, listener));
    }

    private static WireSolver checked(Network wire, SolverChoice choice) {
        WireSolver solver = of(wire, choice);
        solver.obstacle(wire).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        // Four straight wires may be degenerate in ways that their own solvers deal with.
        if (wire.quadrilateral().isEmpty() || solver instanceof SoapSolver) {
            NetworkChecks.requireSound(wire);
        }
        return solver;
    }

    /** Adds what is known of the wire itself. */
    private static FilmResult told(Network wire, FilmResult result) {
        return result.withRemark((result.remark() + " " + NetworkChecks.looseEnds(wire)).strip())
                .withDoubt(wire.doubt());
    }

    static WireSolver of(Network wire, SolverChoice choice) {
        if (!choice.film().equals(FilmChoice.USUAL)) {
            return new SoapSolver(choice);
        }
        return switch (choice.method()) {
            case AUTO -> wire.quadrilateral().isPresent() ? polynomials(wire, choice.n()) : new SoapSolver(choice);
            case NEWTON ->
                wire.quadrilateral().isPresent()
                        ? new QuadAdapter(ofQuadrilaterals(choice.settings()))
                        : new Collocation(choice.n());
            case PAPER, FINITE_DIFFERENCE, EXACT -> new QuadAdapter(ofQuadrilaterals(choice.settings()));
            case PINKALL_POLTHIER -> new MeshSolver(StepRule.PINKALL_POLTHIER, choice.n());
            case DZIUK -> new MeshSolver(StepRule.DZIUK, choice.n());
            case COURANT -> new CourantSolver(choice.n());
        };
    }

    /** Chebyshev collocation alone, with nothing to stand in for it. */
    static WireSolver polynomials(Network wire, int n) {
        return wire.quadrilateral().isPresent()
                ? new QuadAdapter(ofQuadrilaterals(SolverSettings.DEFAULT.withN(n)))
                : new PiecewiseSolver(n);
    }

    public static QuadSolver ofQuadrilaterals(SolverSettings settings) {
        return settings.method() == Method.EXACT ? new ExactSolver() : new GridSolver(settings);
    }

    /** The N of a preview. */
    public static int previewN(Network wire, SolverChoice choice) {
        return Math.min(choice.n(), wire.quadrilateral().isPresent() ? PREVIEW_N_ON_QUADRILATERAL : PREVIEW_N);
    }

    /** The quick film that stands in for the chosen one during a drag, or ahead of a slow solve. It follows the nearby one. */
    public static FilmResult preview(
            Network wire, SolverChoice choice, @Nullable FilmResult nearby, FilmListener listener) {
        return preview(wire, choice, nearby, listener, Dipping.UNWATCHED);
    }

    /** A preview that tells of each round of a dip, if it has to make one. */
    public static FilmResult preview(
            Network wire,
            SolverChoice choice,
            @Nullable FilmResult nearby,
            FilmListener listener,
            Consumer<BaseMesh> rounds) {
        SolverChoice quick = choice.withN(previewN(wire, choice));
        boolean plain = choice.film().equals(FilmChoice.USUAL)
                && Algorithm.NEWTON.obstacle(wire).isEmpty();
        if (plain && (choice.method() != Algorithm.AUTO || hasExactSolution(wire))) {
            return solve(wire, quick.withMethod(Algorithm.NEWTON), nearby, listener);
        }
        checked(wire, quick);
        return new SoapSolver(quick).preview(wire, nearby, listener, rounds);
    }

    /**
     * The distinct stable films that are found, least area first, and the same on any number of cores.
     *
     * @param found hears of films as they turn up, in any order, on any thread, and perhaps more than once
     * @param progress hears the share of the work that is done, on any thread
     * @throws BadInputException if the method finds only one film, or as {@link #solve} does
     */
    public static List<FilmResult> films(
            Network wire,
            SolverChoice choice,
            FilmListener listener,
            Consumer<FilmResult> found,
            DoubleConsumer progress) {
        if (!choice.method().dips()) {
            throw new BadInputException("The method " + choice.method().key()
                    + " finds one film of its own. To list films, leave --method out.");
        }
        checked(wire, choice);
        return new SoapSolver(choice)
                .films(wire, listener, found, progress).stream()
                        .map(film -> told(wire, film))
                        .toList();
    }

    /** One more dip, which depends on the seed and may land on a congruent twin of a known film; empty if none rests. */
    public static Optional<FilmChoice> dipAgain(
            Network wire, long seed, FilmListener listener, Consumer<FilmResult> frames) {
        NetworkChecks.requireSound(wire);
        return Dipping.again(wire, seed, listener, mesh -> frames.accept(MeshFilms.preview(wire, mesh)))
                .map(FilmChoice::of);
    }

    /** Pops or blows the film on show, which is seen relaxing in the frames; empty if it does not come to rest. */
    public static Optional<FilmChoice> act(
            Network wire,
            FilmResult shown,
            FilmChoice.Action action,
            FilmListener listener,
            Consumer<FilmResult> frames) {
        BaseMesh start = requireNonNull(meshed(wire, shown).then(action).mesh());
        return Settling.after(wire, start, action, listener, mesh -> frames.accept(MeshFilms.preview(wire, mesh)))
                .map(FilmChoice::of);
    }

    /** The choice that leads back to a result's film by way of its triangles, whichever solver found it. */
    public static FilmChoice meshed(Network wire, FilmResult result) {
        return FilmChoice.of(Settling.meshOf(wire, result));
    }

    /** The choice that leads back to the film that another choice has been followed to. */
    public static FilmChoice pinned(Network wire, SolverChoice choice, FilmResult result) {
        boolean dipped = choice.method() == Algorithm.AUTO || !choice.film().equals(FilmChoice.USUAL);
        return dipped && result.isFollowedOnTriangles() ? meshed(wire, result) : FilmChoice.USUAL;
    }

    /** What the choice's solver can do on this wire. */
    public static SolverTraits traits(Network wire, SolverChoice choice) {
        return traits(wire, choice, null);
    }

    /** Where no method is named, the one that gave the result stands in its place. */
    private static Algorithm used(Network wire, SolverChoice choice, @Nullable FilmResult result) {
        boolean onTriangles = result == null
                ? Algorithm.NEWTON.obstacle(wire).isPresent()
                : result.film().charted().isEmpty();
        return choice.method() != Algorithm.AUTO
                ? choice.method()
                : onTriangles ? Algorithm.PINKALL_POLTHIER : Algorithm.NEWTON;
    }

    public static SolverTraits traits(Network wire, SolverChoice choice, @Nullable FilmResult result) {
        SolverTraits traits = ofQuadrilaterals(choice.settings()).traits();
        return of(wire, choice) instanceof QuadAdapter
                ? traits
                : new SolverTraits(used(wire, choice, result).key(), traits.gridLines(), false, false, true);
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
        } else if (hasExactSolution(wire) && choice.film().equals(FilmChoice.USUAL)) {
            best = solve(wire, choice.withMethod(Algorithm.EXACT), null, listener);
        } else if (choice.n() < SolverSettings.MAX_N && result.converged()) {
            best = solve(wire, choice.withN(Math.min(SolverSettings.MAX_N, 2 * choice.n())), result, listener);
        } else {
            return null;
        }
        return best.converged() ? best : null;
    }
}
