package dev.soapfilm.solve.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolverContract;
import dev.soapfilm.solver.SolverSettings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class PaperMethodTest extends SolverContract {
    @Override
    protected SolverSettings settings() {
        return SolverSettings.DEFAULT.withMethod(Method.PAPER);
    }

    @Override
    protected double tolerance() {
        return 1e-12;
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "1, 2", "3, 1", "1, 3", "3, 2", "2, 3"})
    void reachesNewtonsSurface(double r, double d) {
        Quadrilateral boundary = Family.RULED2.boundary(r, d);
        double[] nodes = Grid.evenNodes(10);
        SurfacePoint[] paper =
                Soapfilm.solver(settings()).solve(boundary).surface().sample(nodes, nodes);
        SurfacePoint[] newton = Soapfilm.solve(boundary).surface().sample(nodes, nodes);
        for (int k = 0; k < paper.length; k++) {
            assertThat(paper[k].position().distanceTo(newton[k].position())).isLessThan(1e-9);
        }
    }

    @Test
    void aSmallerFactorTakesMoreStepsAndTooLargeAOneIsReportedAsFailure() {
        Quadrilateral boundary = Family.RULED2.boundary(1, 1);
        int usual = Soapfilm.solver(settings()).solve(boundary).iterations();
        assertThat(Soapfilm.solver(settings().withReduction(0.25))
                        .solve(boundary)
                        .iterations())
                .isGreaterThan(3 * usual / 2);
        Solution diverged = Soapfilm.solver(settings().withReduction(1)).solve(boundary);
        assertThat(diverged.converged()).isFalse();
        assertThat(diverged.remark()).contains("did not converge");
        assertThat(diverged.area() + diverged.errorEstimate()).isFinite();
    }
}
