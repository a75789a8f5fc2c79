package dev.soapfilm.solve.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.solve.quad.ShapePath;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void aNegativeGapIsNoBound() {
        assertThat(DualityGap.asBound(3e-9, 1e-15)).isEqualTo(3e-9);
        assertThat(DualityGap.asBound(-1e-16, 1e-15)).isZero();
        assertThat(DualityGap.asBound(-3e-9, 1e-15)).isInfinite();
        assertThat(DualityGap.asBound(Double.NaN, 1e-15)).isInfinite();
    }

    @Test
    void thereIsNoPathToAMapThatCannotBeDecomposed() {
        assertThat(ShapePath.to(new MongeChart(Vec3.ZERO, 1, Vec3.X, Vec3.Y, new Vec3(0, 0, Double.NaN))))
                .isEmpty();
        Quadrilateral end = ShapePath.to(new MongeChart(Vec3.ZERO, 1, Vec3.X, Vec3.Y.times(2), Vec3.Z))
                .orElseThrow()
                .at(1);
        assertThat(end.p2().distanceTo(end.p3())).isCloseTo(Math.sqrt(20), within(1e-14));
    }

    /** The matrix is factorised beforehand, so the only check that is left in a step is that of GMRES. */
    @Test
    void aNewtonStepCanBeCancelledBetweenItsProducts() {
        Grid grid = Grid.chebyshev(16);
        AtomicBoolean cancelled = new AtomicBoolean();
        Iteration iteration = new NewtonIteration(
                new FilmEquation(MongeChart.of(Family.RULED2.boundary(1, 2)), grid), grid.table(), 1e-11, () -> {
                    if (cancelled.get()) {
                        throw new CancellationException();
                    }
                });
        double before = iteration.residual();
        cancelled.set(true);
        assertThatThrownBy(iteration::advance).isInstanceOf(CancellationException.class);
        assertThat(iteration.residual()).isEqualTo(before);
    }

    @Test
    void aFactorisationCanBeCancelled() {
        Grid grid = Grid.chebyshev(8);
        assertThatThrownBy(() -> new PaperIteration(
                        new FilmEquation(MongeChart.of(Family.RULED2.boundary(1, 2)), grid), grid.table(), 0.5, () -> {
                            throw new CancellationException();
                        }))
                .isInstanceOf(CancellationException.class);
    }
}
