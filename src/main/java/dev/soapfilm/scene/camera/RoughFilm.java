package dev.soapfilm.scene.camera;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.conjugate.AssociateFamily;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solve.grid.GridSolver;
import dev.soapfilm.solve.quad.QuadMesh;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.Optional;

/** A few triangles of roughly the shape of a film on loops, which take next to no time unless it is bent. */
public final class RoughFilm {
    private static final int RESOLUTION = 8;

    private RoughFilm() {}

    /** Empty if the wire spans nothing, or is not one loop or two. */
    public static Optional<TriangleMesh> of(Network wire, double bend) {
        if (Algorithm.NEWTON.obstacle(wire).isPresent()) {
            return Optional.empty();
        }
        try {
            FilmMesh film = wire.quadrilateral().map(RoughFilm::of).orElseGet(() -> of(wire, bend != 0));
            return Optional.of(
                    (bend == 0 ? film : AssociateFamily.of(film, () -> {}).at(bend)).triangles());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private static FilmMesh of(Quadrilateral boundary) {
        return new QuadMesh(GridSolver.sketch(boundary), RESOLUTION, () -> {});
    }

    private static FilmMesh of(Network wire, boolean solved) {
        return (solved
                        ? Solvers.solve(
                                        wire,
                                        SolverChoice.DEFAULT
                                                .withMethod(Algorithm.NEWTON)
                                                .withN(8),
                                        null,
                                        FilmListener.NONE)
                                .film()
                        : PiecewiseSolver.sketch(wire))
                .mesh(RESOLUTION, () -> {});
    }
}
