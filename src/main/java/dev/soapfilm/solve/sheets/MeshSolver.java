package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solve.WireSolver;
import dev.soapfilm.solve.dip.Dipping;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Relaxes triangles by one step rule. On one loop or two they start from the comparison surface, on a tetrahedron, a
 * prism or a cube from its usual films, and on any other wire from the least film that dipping finds.
 */
public record MeshSolver(StepRule rule, int n) implements WireSolver {
    public MeshSolver {
        Refinement.requireN(n);
    }

    /** Whether a wire has a start of its own, so that it need not be dipped. */
    private static boolean hasStart(Network wire) {
        List<Loop> loops = wire.loops();
        return FramePattern.of(wire).isPresent()
                || ((loops.size() == 1 || loops.size() == 2)
                        && loops.stream().allMatch(loop -> loop.edges() <= Wire.MAX_CORNERS));
    }

    @Override
    public FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener) {
        if (!hasStart(wire)) {
            return Dipping.least(wire, n, listener)
                    .map(least -> MeshFilms.of(
                            wire, least.base(), Refinement.of(wire, least.base(), n, rule, listener), listener))
                    .orElseGet(() -> MeshFilms.restless(wire, BaseMesh.EMPTY));
        }
        return FramePattern.of(wire)
                .map(pattern -> new FrameSolver(pattern, rule, listener).solve(n))
                .orElseGet(() -> new LoopSolver(rule, n, listener).solve(wire.loops()));
    }
}
