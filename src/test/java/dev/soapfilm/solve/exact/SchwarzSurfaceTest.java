package dev.soapfilm.solve.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SchwarzSurfaceTest {
    @Test
    void areaIsTheRatioOfEllipticIntegrals() {
        double expected = 2.156515647499643 / (2 * 1.685750354812596);
        assertThat(SchwarzSurface.closedFormArea()).isCloseTo(expected, within(1e-15));
        assertThat(SchwarzSurface.integratedArea()).isCloseTo(expected, within(1e-13));
    }

    @Test
    void edgesLieOnTheWiresAndEndInTheCorners() {
        assertThat(SchwarzSurface.edgeMisfit(500)).isLessThan(1e-12);
        for (int k = 0; k < 4; k++) {
            assertThat(SchwarzSurface.point(1, k * Math.PI / 2).distanceTo(SchwarzSurface.BOUNDARY.corner(k)))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void matchesAKnownPoint() {
        Complex omega = Complex.polar(Math.sqrt(2), Math.PI / 5).minus(Complex.polar(1, Math.PI / 4));
        Vec3 point = SchwarzSurface.point(1, Math.atan2(omega.im(), omega.re()));
        assertThat(point.distanceTo(new Vec3(0.34952398257, -0.15047601743, 0.14074816593)))
                .isLessThan(1e-10);
    }

    @Test
    void everyPointLiesOnTheGeneralSolution() {
        Surface general = new ExactSolver().solve(SchwarzSurface.BOUNDARY).surface();
        for (int ring = 0; ring < 10; ring++) {
            for (int spoke = 0; spoke < 40; spoke++) {
                Vec3 point = SchwarzSurface.point(ring / 9.01, spoke * Math.PI / 20);
                Vec3 other = general.at(-2 * (point.x() + point.y()), 2 * (point.y() - point.x()))
                        .position();
                assertThat(point.distanceTo(other)).isLessThan(1e-11);
            }
        }
    }
}
