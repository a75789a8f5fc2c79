package dev.soapfilm.wire;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.solve.ReferenceWires;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    private static Network overACircle(DoubleUnaryOperator height) {
        return Network.of(Wire.curve(t -> new Vec3(cos(t), sin(t), height.applyAsDouble(t))));
    }

    @ParameterizedTest
    @ValueSource(ints = {96, 192, 360, 720, 768, 12_288, 1_000_000})
    void aPolylineShowsAWaveOfAnyFrequency(int waves) {
        Curve curve = overACircle(t -> 0.02 * sin(waves * t)).edges().get(0).curve();
        assertThat(Bounds.of(Sampling.polyline(curve, 192, Sampling.VISIBLE))
                        .size()
                        .z())
                .isCloseTo(0.04, within(0.005));
    }

    @Test
    void aGentleCurveGetsNoMoreSegments() {
        assertThat(Sampling.segments(overACircle(t -> sin(2 * t)).edges().get(0)::at, 192, Sampling.VISIBLE))
                .isEqualTo(192);
    }

    @ParameterizedTest
    @ValueSource(ints = {240, 360, 719, 720})
    void kinksAreFoundAmongWaves(int waves) {
        assertThat(overACircle(t -> 0.02 * sin(waves * t)).loops().get(0).corners())
                .isEmpty();
        assertThat(overACircle(t -> abs(sin(t - 1)) + 0.02 * sin(waves * t))
                        .loops()
                        .get(0)
                        .corners())
                .map(corner -> Math.rint(1e6 * Math.atan2(corner.y(), corner.x())))
                .containsExactly(1e6, Math.rint(1e6 * (1 - PI)));
    }

    @Test
    void kinksBetweenAllTheSamplesAreFound() {
        assertThat(overACircle(t -> 0.02 * abs(sin(360 * t))).edges()).hasSize(720);
    }

    @Test
    void aShadowIsConvexWhereverTheVectorAreaPoints() {
        assertThat(ConvexShadow.isCastBy(
                        overACircle(t -> 0.9 * sin(9 * cos(t))).loops().get(0)))
                .isTrue();
        assertThat(ConvexShadow.isCastBy(
                        overACircle(t -> 3 * cos(t) + sin(40 * t)).loops().get(0)))
                .isTrue();
        assertThat(castsConvexShadow("0,0,0 1,0,5 2,0,0 2,2,1 0,2,0")).isTrue();
    }

    /** Enneper's wire has a convex shadow up to the radius 1/√3. */
    @Test
    void aShadowIsNotConvexPastAnInwardCornerOrTwiceRound() {
        assertThat(castsConvexShadow("0,0,0 2,0,0 2,2,0 1,1,0 0,2,0")).isFalse();
        assertThat(castsConvexShadow("0,10,0 6,-8,0.1 -9,3,0.2 9,3,0 -6,-8,0.3"))
                .isFalse();
        assertThat(ConvexShadow.isCastBy(
                        Network.of(ReferenceWires.enneper(0.57)).loops().get(0)))
                .isTrue();
        assertThat(ConvexShadow.isCastBy(
                        Network.of(ReferenceWires.enneper(1.1)).loops().get(0)))
                .isFalse();
    }

    private static boolean castsConvexShadow(String corners) {
        return ConvexShadow.isCastBy(
                Network.polygon(ReferenceWires.points(corners)).loops().get(0));
    }
}
