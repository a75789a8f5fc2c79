package dev.soapfilm.scene;

import dev.soapfilm.Solvers;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.quad.QuadMesh;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.WireSolvers;
import java.util.Optional;

/** A few triangles of roughly the film's shape, which take next to no time. */
final class RoughFilm {
    private static final int RESOLUTION = 8;

    private RoughFilm() {}

    /** Empty if the wires span nothing. */
    static Optional<TriangleMesh> of(Boundary boundary) {
        try {
            if (boundary.isQuadrilateral()) {
                Solution rough = Solvers.of(SolverSettings.DEFAULT.withN(6)).solve(boundary.quadrilateral());
                Surface surface = rough.converged() ? rough.surface() : new BilinearPatch(boundary.quadrilateral());
                return Optional.of(new QuadMesh(surface, RESOLUTION, () -> {}).triangles());
            }
            return Optional.of(PiecewiseSolver.sketch(boundary.loops().wire()).mesh(RESOLUTION, () -> {}).triangles());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
