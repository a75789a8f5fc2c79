package dev.soapfilm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BadArgumentsTest {
    private static final Quadrilateral SKEW = Family.RULED2.boundary(2, 1);

    /** One of each kind that the API hands out. */
    static Stream<Surface> surfaces() {
        return Stream.of(
                new BilinearPatch(SKEW),
                Soapfilm.solver(SolverSettings.DEFAULT.withN(8)).solve(SKEW).surface(),
                Soapfilm.solver(SolverSettings.DEFAULT.withMethod(Method.EXACT))
                        .solve(SKEW)
                        .surface(),
                Soapfilm.solve(Quadrilateral.of(0, 0, 0, 2, -1, 0, 0.8, 0, 0, 2, 1, 0))
                        .surface(),
                Soapfilm.solve(Quadrilateral.of(0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0))
                        .surface());
    }

    @ParameterizedTest
    @MethodSource("surfaces")
    void aSurfaceRefusesPlacesAndWiresThatItDoesNotHave(Surface surface) {
        for (double bad : new double[] {2, -1.001, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertRefused(() -> surface.at(bad, 0), "from -1 to 1");
            assertRefused(() -> surface.at(0, bad), "from -1 to 1");
            assertRefused(() -> surface.sample(new double[] {0, bad}, new double[] {0}), "from -1 to 1");
        }
        assertRefused(() -> surface.pull(4), "from 0 to 3, but it is 4");
        assertRefused(() -> surface.pull(-1), "from 0 to 3");
    }

    @ParameterizedTest
    @MethodSource("surfaces")
    void aPointThatRoundingPutsOutsideLiesOnTheWire(Surface surface) {
        Vec3 middle = surface.boundary().p2().towards(surface.boundary().p3(), 0.5);
        for (double u : new double[] {Math.nextUp(1.0), 1 + 1e-12, Math.nextUp(1f)}) {
            assertThat(surface.at(u, 0).position().distanceTo(middle)).isLessThan(1e-12);
        }
    }

    @Test
    void indicesAndNullsAreRefusedButCornersWrapRound() {
        assertRefused(() -> SKEW.withCorner(4, Vec3.X), "from 0 to 3");
        assertRefused(() -> SKEW.withCorner(-1, Vec3.X), "from 0 to 3");
        assertRefused(() -> SKEW.withCorner(0, null), "corner must not be null");
        assertRefused(() -> Vec3.axis(3), "from 0 to 2");
        assertRefused(() -> Vec3.X.with(-1, 0), "from 0 to 2");
        assertRefused(() -> SolverSettings.DEFAULT.withMethod(null), "method must not be null");
        assertRefused(() -> Soapfilm.solver(null), "settings must not be null");
        assertRefused(() -> new BilinearPatch(null), "boundary must not be null");
        for (Method method : Method.values()) {
            Solver solver = Soapfilm.solver(SolverSettings.DEFAULT.withMethod(method));
            assertRefused(() -> solver.solve(null), "boundary must not be null");
            assertRefused(() -> solver.solve(SKEW, null), "listener must not be null");
            assertRefused(() -> solver.solveFrom(null, SKEW, SolveListener.NONE), "solution must not be null");
        }
        assertThat(List.of(SKEW.corner(4), SKEW.corner(-1))).containsExactly(SKEW.p1(), SKEW.p4());
    }

    private static void assertRefused(org.assertj.core.api.ThrowableAssert.ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
    }
}
