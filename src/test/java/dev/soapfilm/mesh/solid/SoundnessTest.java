package dev.soapfilm.mesh.solid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.mesh.SampleMeshes;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoundnessTest {
    private static final TriangleMesh TETRAHEDRON =
            SampleMeshes.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, 0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3);

    private static boolean sound(TriangleMesh... pieces) {
        return Soundness.holds(ConnectedComponents.together(List.of(pieces)), () -> {});
    }

    @Test
    void anOpenInvertedOrPinchedMeshIsNoSolid() {
        assertThat(sound(TETRAHEDRON)).isTrue();
        assertThat(sound(new TriangleMesh(
                        TETRAHEDRON.vertices(), TETRAHEDRON.triangles().subList(1, 4))))
                .isFalse();
        assertThat(sound(TETRAHEDRON.moved(p -> p.times(-1)))).isFalse();
        TriangleMesh two = ConnectedComponents.together(List.of(TETRAHEDRON, TETRAHEDRON.moved(p -> p.plus(Vec3.X))));
        assertThat(Soundness.isClosedManifold(two)).isTrue();
        assertThat(sound(two)).as("touching in a point").isFalse();
        assertThat(sound(two.merged(k -> k == 4 ? 1 : k)))
                .as("welded in a point")
                .isFalse();
        assertThat(sound(TETRAHEDRON, TETRAHEDRON.moved(p -> p.plus(1 + 1e-9, Vec3.X))))
                .isTrue();
    }

    @Test
    void crossingsAreFoundWhereTheIndependentCheckFindsThem() {
        Random random = new Random(3);
        int crossed = 0;
        for (int trial = 0; trial < 100; trial++) {
            Vec3 shift = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
            TriangleMesh both = ConnectedComponents.together(List.of(
                    TETRAHEDRON,
                    TETRAHEDRON.moved(
                            p -> shift.plus(new Vec3(p.x() - 0.3 * p.y(), 0.4 * p.x() + p.y() - 0.2, p.z() - 0.5)))));
            boolean crosses = SolidChecks.crossings(both) > 0;
            assertThat(sound(both)).isEqualTo(!crosses);
            crossed += crosses ? 1 : 0;
        }
        assertThat(crossed).isBetween(20, 80);
    }

    /** Noise reaches the cases of a cube that smooth bodies seldom do. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theLevelSetOfNoiseIsSound(int seed) {
        Random random = new Random(seed);
        Map<Vec3, Double> levels = new HashMap<>();
        ImplicitFunction noise = new ImplicitFunction() {
            @Override
            public double level(Vec3 p) {
                return Bounds.of(Stream.of(p.minus(new Vec3(5, 5, 5)))).reach() > 3.1
                        ? 1
                        : levels.computeIfAbsent(p, key -> random.nextGaussian());
            }

            @Override
            public Vertex vertex(Vec3 point) {
                return new Vertex(point, Vec3.Z, 0, false);
            }
        };
        TriangleMesh surface = new LevelSet(noise, Vec3.ZERO, 1).around(List.of(new Vec3(5, 5, 5)), () -> {});
        assertThat(surface.triangles()).hasSizeGreaterThan(800);
        SolidChecks.assertSound(surface);
        assertThat(sound(surface)).isTrue();
    }
}
