package dev.soapfilm.solve.quad;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.solve.WireSolver;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.Step;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets a solver of quadrilaterals take any network that is one. */
public record QuadAdapter(QuadSolver solver) implements WireSolver {
    @Override
    public Optional<String> obstacle(Network wire) {
        return wire.quadrilateral().isPresent()
                ? Optional.empty()
                : Optional.of("The method " + solver.traits().name() + " is for four straight wires only.");
    }

    @Override
    public FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener) {
        Quadrilateral boundary = wire.quadrilateral().orElseThrow();
        SolveListener steps = new SolveListener() {
            @Override
            public void onStep(Step step) {
                listener.onStep(step.index(), step.residual());
            }

            @Override
            public boolean isCancelled() {
                return listener.isCancelled();
            }
        };
        Solution solution = nearby != null && nearby.film() instanceof QuadSurface start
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
        return QuadSurface.of(solution, solver.traits().gridLines());
    }
}
