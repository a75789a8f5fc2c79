package dev.soapfilm.solve.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverContract;
import dev.soapfilm.solver.SolverSettings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class FiniteDifferenceTest extends SolverContract {
    @Override
    protected SolverSettings settings() {
        return SolverSettings.DEFAULT.withMethod(Method.FINITE_DIFFERENCE);
    }

    @Override
    protected double tolerance() {
        return 1e-6;
    }

    @Test
    void isSecondOrder() {
        assertThat(error(16) / error(32)).isBetween(3.8, 4.2);
        assertThat(error(32) / error(64)).isBetween(3.8, 4.2);
    }

    private double error(int n) {
        return Soapfilm.solver(settings().withN(n))
                        .solve(Family.RULED2.boundary(1, 1))
                        .surface()
                        .at(-0.5, -0.5)
                        .position()
                        .z()
                - 0.3882102173;
    }
}
