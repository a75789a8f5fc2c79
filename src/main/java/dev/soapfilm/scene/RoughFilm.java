package dev.soapfilm.scene;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.conjugate.AssociateFamily;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solve.grid.GridSolver;
import dev.soapfilm.solve.quad.QuadMesh;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.Optional;

/** A few triangles of roughly the shape of a film on loops, which take next to no time unless it is bent. */
final class RoughFilm {
    private static final int RESOLUTION = 8;

    private RoughFilm() {}

    /** Empty if the wires span nothing. */
    static Optional<TriangleMesh> of(Boundary boundary, double bend) {
        try {
            FilmMesh film =
                    boundary.isQuadrilateral() ? of(boundary.quadrilateral()) : of(boundary.network(), bend != 0);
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
                        ? Solvers.solve(wire, SolverChoice.DEFAULT.withN(8), null, FilmListener.NONE)
                                .film()
                        : PiecewiseSolver.sketch(wire))
                .mesh(RESOLUTION, () -> {});
    }
}
