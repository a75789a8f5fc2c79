package dev.soapfilm.solve;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A precise solver, and a sturdy one for the wires on which that does not settle. The iterates are those of the solver
 * whose film is returned, so a listener hears the steps counted from 0 again.
 *
 * @param remark tells the user that the sturdy one stood in
 */
public record Fallback(WireSolver precise, WireSolver sturdy, String remark) implements WireSolver {
    @Override
    public Optional<String> obstacle(Network wire) {
        return precise.obstacle(wire);
    }

    @Override
    public FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener) {
        FilmResult first = precise.solve(wire, nearby, listener);
        if (first.converged() || first.snapped()) {
            return first;
        }
        FilmResult second = sturdy.solve(wire, nearby, listener);
        return second.converged() ? second.withRemark((remark + " " + second.remark()).strip()) : first;
    }
}
