package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.scene.Algorithm;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.SolverChoice;
import dev.soapfilm.scene.shape.CrystalShape;
import dev.soapfilm.scene.shape.FrameShape;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solve.WireSolver;
import dev.soapfilm.solve.courant.CourantSolver;
import dev.soapfilm.solve.frame.FrameSolution;
import dev.soapfilm.solve.frame.FrameSolver;
import dev.soapfilm.solve.paper.TableRow;
import dev.soapfilm.solve.triangles.MeshMethod;
import dev.soapfilm.solve.triangles.MeshSolver;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Hands a boundary to the solver that its algorithm names. */
public final class Solving {
    private static final int PREVIEW_N = 12;
    private static final int PREVIEW_N_ON_PIECES = 8;

    private Solving() {}

    /**
     * Solves.
     *
     * @param nearby the solution on a boundary close to this one, whose film is to be followed
     * @throws BadInputException if the boundary spans nothing or crosses itself
     */
    public static FilmResult solve(
            Boundary boundary, SolverChoice choice, @Nullable FilmResult nearby, FilmListener listener) {
        if (boundary.isQuadrilateral() && choice.method().method().isPresent()) {
            return QuadSurface.of(quadrilateral(boundary.quadrilateral(), choice.settings(), nearby, listener));
        }

        if (boundary.shape() instanceof CrystalShape crystal) {
            return CrystalSurface.solution(crystal);
        } else if (boundary.shape() instanceof FrameShape whole) {
            FrameSolution start = nearby != null && nearby.film() instanceof FrameSurface films ? films.solved() : null;
            return FrameSurface.of(
                    new FrameSolver(onTriangles(choice), choice.n()).solve(whole.frame(), start, listener));
        }
        Wire wire = boundary.isQuadrilateral()
                ? boundary.quadrilateral()
                : boundary.loops().wire();
        return ofAnyWire(choice).solve(wire, nearby, listener);
    }

    /** The chosen one of the cited methods, or else collocation on pieces. */
    public static WireSolver ofAnyWire(SolverChoice choice) {
        return switch (choice.method()) {
            case PINKALL_POLTHIER, DZIUK -> new MeshSolver(onTriangles(choice), choice.n());
            case COURANT -> new CourantSolver(choice.n());
            default -> Solvers.newtonOnAnyWire(choice.n());
        };
    }

    private static MeshMethod onTriangles(SolverChoice choice) {
        return choice.method() == Algorithm.DZIUK ? MeshMethod.DZIUK : MeshMethod.PINKALL_POLTHIER;
    }

    /** The paper's Table 1. */
    public static List<TableRow> table(SolverChoice choice, FilmListener listener) {
        return TableRow.computeAll(corners -> solve(Boundary.of(corners), choice, null, listener));
    }

    /** The quick solve that stands in for the chosen one during a drag. */
    public static SolverChoice preview(Boundary boundary, SolverChoice choice) {
        int n = boundary.isQuadrilateral()
                ? PREVIEW_N
                : boundary.hasLoops() ? PREVIEW_N_ON_PIECES : FrameSolver.PREVIEW.n();
        return SolverChoice.DEFAULT.withN(Math.min(n, choice.n())).withMethod(Algorithm.NEWTON.orUsualFor(boundary));
    }

    /** What the choice's solver can do on this boundary. */
    public static SolverTraits traits(Boundary boundary, SolverChoice choice) {
        SolverTraits traits = Solvers.traits(choice.settings());
        return traits.exact()
                        || (boundary.isQuadrilateral()
                                && choice.method().method().isPresent())
                ? traits
                : new SolverTraits(choice.method().key(), traits.gridLines(), false, false, true);
    }

    /** The best that there is to check a solution against: the exact one, or else one with twice the N. Null if that fails. */
    public static @Nullable FilmResult reference(
            Boundary boundary, SolverChoice choice, FilmResult solution, FilmListener listener) {
        FilmResult best;
        if (traits(boundary, choice).exact()) {
            best = solution;
        } else if (boundary.isQuadrilateral()) {
            best = solve(boundary, choice.withMethod(Algorithm.EXACT), null, listener);
        } else if (choice.n() < SolverSettings.MAX_N && solution.converged()) {
            best = solve(boundary, choice.withN(Math.min(SolverSettings.MAX_N, 2 * choice.n())), solution, listener);
        } else {
            return null;
        }
        return best.converged() ? best : null;
    }

    /** A listener that cancels when this one does, and hears of no steps. */
    public static FilmListener cancelledWith(SolveListener listener) {
        return listener(FilmListener.NONE, listener::isCancelled);
    }

    public static FilmListener listener(FilmListener steps, BooleanSupplier cancelled) {
        return new FilmListener() {
            @Override
            public void onStep(int index, double residual) {
                steps.onStep(index, residual);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    private static Solution quadrilateral(
            Quadrilateral boundary, SolverSettings settings, @Nullable FilmResult nearby, FilmListener listener) {
        SolveListener steps = Solvers.relay(listener);
        Solver solver = Solvers.of(settings);
        return nearby != null && nearby.film() instanceof QuadSurface start
                ? solver.solveFrom(
                        new Solution(
                                start.surface(),
                                nearby.area(),
                                nearby.errorEstimate(),
                                nearby.converged(),
                                List.of(),
                                ""),
                        boundary,
                        steps)
                : solver.solve(boundary, steps);
    }
}
