package dev.soapfilm.wire;

import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solver.FilmListener;
import org.jspecify.annotations.Nullable;

/**
 * A precise solver, and a sturdy one for the wires on which that does not settle. The iterates are those of the solver
 * whose film is returned, so a listener hears the steps counted from 0 again.
 *
 * @param remark tells the user that the sturdy one stood in
 */
public record Fallback(WireSolver precise, WireSolver sturdy, String remark) implements WireSolver {
    @Override
    public WireSolution solve(Wire wire, @Nullable WireSolution nearby, FilmListener listener) {
        WireSolution first = precise.solve(wire, nearby, listener);
        if (first.converged() || first.findings().snapped()) {
            return first;
        }
        WireSolution second = sturdy.solve(wire, nearby, listener);
        return second.converged() ? second.withRemark((remark + " " + second.remark()).strip()) : first;
    }
}
