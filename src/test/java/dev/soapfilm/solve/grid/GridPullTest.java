package dev.soapfilm.solve.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.quad.BlendedSurface;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridPullTest {
    private static final Quadrilateral IRREGULAR =
            new Quadrilateral(Vec3.ZERO, new Vec3(1, 0, 1), new Vec3(1.3, 1, 0), new Vec3(0, 2, 1));

    @Test
    void everyWiresPullIsTheExactFilms() {
        Surface exact = new ExactSolver().solve(IRREGULAR).surface();
        Surface grid = new GridSolver(SolverSettings.DEFAULT).solve(IRREGULAR).surface();
        for (int wire = 0; wire < 4; wire++) {
            assertThat(grid.pull(wire).distanceTo(exact.pull(wire))).isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"NEWTON, 5", "NEWTON, 32", "PAPER, 9", "FINITE_DIFFERENCE, 12"})
    void theSlopesOnAWireGiveWhatSamplingTheWholeSurfaceDoes(Method method, int n) {
        Surface grid = new GridSolver(SolverSettings.DEFAULT.withMethod(method).withN(n))
                .solve(IRREGULAR)
                .surface();
        Surface sampled = new BlendedSurface(grid, 1);
        for (int wire = 0; wire < 4; wire++) {
            assertThat(grid.pull(wire).distanceTo(sampled.pull(wire))).isLessThan(1e-13);
        }
    }
}
