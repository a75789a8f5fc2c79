package dev.soapfilm.solve;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.sheets.MeshSolver;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Turns;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The film whose shape is known beforehand: a disc on a loop, a tube between two, or a usual frame's pattern. */
record KnownFilm(Network wire, int n, FilmListener listener) {
    /** Past this share of the area, the usual N has not resolved the wire. */
    private static final double VAGUE = 1e-4;

    /** Empty on any other wire. The film may be one that soap could not make. */
    Optional<FilmResult> find() {
        if (wire.isUsualFrame()) {
            return Optional.of(new MeshSolver(StepRule.PINKALL_POLTHIER, n).solve(wire, null, listener));
        }
        return inPolynomials(null).map(smooth -> needsTriangles(smooth) ? onTriangles(smooth) : smooth);
    }

    /** What collocation alone makes of the wire; empty if it does not take it. */
    Optional<FilmResult> inPolynomials(@Nullable FilmResult nearby) {
        WireSolver solver = Solvers.polynomials(wire, n);
        return solver.obstacle(wire).isPresent() ? Optional.empty() : Optional.of(solver.solve(wire, nearby, listener));
    }

    private boolean needsTriangles(FilmResult smooth) {
        if (smooth.converged()) {
            return smooth.isSoapLike() && isVague(smooth);
        }
        return !smooth.snapped() && !windsTwice();
    }

    /** A disc on a loop that winds twice mostly runs through itself, and is slow to find. */
    boolean windsTwice() {
        return isLoop(Turns::windsTwice);
    }

    private FilmResult onTriangles(FilmResult smooth) {
        FilmResult rough = smooth.converged()
                ? new MeshSolver(StepRule.NEWTON, n).solve(wire, null, listener)
                : new Collocation(n).standIn(wire, smooth, listener);
        if (!rough.isSoapLike() || (smooth.converged() && smooth.errorEstimate() < rough.errorEstimate())) {
            return smooth;
        }
        boolean proved = isLoop(Examination::bearsOneDisc);
        if (proved && !isVague(rough)) {
            return rough;
        }
        // These triangles cannot rearrange, so soap has the last word: left to settle, they must stay the same film.
        FilmResult settled =
                new Settling(wire, SolverChoice.DEFAULT.withN(n), listener).of(Settling.meshOf(wire, rough), List.of());
        if (!settled.converged() || !settled.isSameFilm(rough)) {
            return proved ? rough : smooth;
        }
        return isVague(rough) && settled.errorEstimate() < rough.errorEstimate() ? settled : rough;
    }

    private boolean isLoop(Predicate<Loop> test) {
        List<Loop> loops = wire.loops();
        return loops.size() == 1 && test.test(loops.get(0));
    }

    private boolean isVague(FilmResult film) {
        return n >= SolverChoice.DEFAULT.n() && film.errorEstimate() > VAGUE * film.area();
    }
}
