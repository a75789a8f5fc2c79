package dev.soapfilm.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrossingsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-40, 1, 1e40, 1e200})
    void aSegmentMeetsATriangleWhereSignedVolumesSaySo(double scale) {
        Random random = new Random(1);
        int hits = 0;
        for (int trial = 0; trial < 500; trial++) {
            List<Vec3> p = Stream.generate(
                            () -> new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()))
                    .limit(5)
                    .toList();
            boolean side = isPositive(p, 0, 1, 2, 3);
            boolean expected = isPositive(p, 0, 2, 3, 4) != isPositive(p, 1, 2, 3, 4)
                    && side == isPositive(p, 0, 1, 3, 4)
                    && side == isPositive(p, 0, 1, 4, 2);
            List<Vec3> q = p.stream().map(point -> point.times(scale)).toList();
            assertThat(Crossings.meets(q.get(0), q.get(1), q.get(2), q.get(3), q.get(4)))
                    .isEqualTo(expected);
            hits += expected ? 1 : 0;
        }
        assertThat(hits).isGreaterThan(20);
    }

    private static boolean isPositive(List<Vec3> p, int a, int b, int c, int d) {
        return p.get(b)
                        .minus(p.get(a))
                        .cross(p.get(c).minus(p.get(a)))
                        .dot(p.get(d).minus(p.get(a)))
                > 0;
    }

    @Test
    void threeFilmsOnOneEdgeDoNotCross() {
        assertThat(new Crossings(SampleMeshes.threeFilms()).any(() -> {})).isFalse();
    }

    /** The second triangle stands upright on the given corner, and may share the first one's corner at the origin. */
    @ParameterizedTest
    @CsvSource({"-1, 5, true", "0, 5, true", "1e-9, 5, false", "-1, 0, true", "1e-9, 0, false"})
    void twoTrianglesCrossOrTouchAtAnyScale(double height, int third, boolean expected) {
        List<Vec3> corners = List.of(
                Vec3.ZERO,
                new Vec3(4, 0, 0),
                new Vec3(0, 4, 0),
                new Vec3(1, 1, height),
                new Vec3(1, 1, 2),
                new Vec3(0, 0, 1));
        List<Triangle> triangles = List.of(new Triangle(0, 1, 2), new Triangle(3, 4, third));
        for (double scale : new double[] {1e-200, 1, 1e200}) {
            Crossings crossings = new Crossings(k -> corners.get(k).times(scale), triangles);
            assertThat(crossings.any(() -> {})).isEqualTo(expected);
            assertThat(crossings.any((one, other) -> false, () -> {})).isFalse();
        }
    }

    @Test
    void aBareWireMeetsOnlyTheTrianglesThatItReaches() {
        Crossings crossings = new Crossings(List.of(Vec3.ZERO, Vec3.X, Vec3.Y)::get, List.of(new Triangle(0, 1, 2)));
        assertThat(crossings.meets(new Segment(new Vec3(0.2, 0.2, -1), new Vec3(0.2, 0.2, 1))))
                .isTrue();
        assertThat(crossings.meets(new Segment(new Vec3(0.6, 0.6, -1), new Vec3(0.6, 0.6, 1))))
                .isFalse();
    }
}
