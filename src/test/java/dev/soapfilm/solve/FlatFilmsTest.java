package dev.soapfilm.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.conjugate.AssociateFamily;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.wire.LoopChecks;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.NetworkChecks;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flat polygons on an integer grid, where three corners often lie on one line. */
@Tag("slow")
class FlatFilmsTest {
    static Stream<List<Vec3>> polygons() {
        SplittableRandom random = new SplittableRandom(195);
        Stream<List<Vec3>> seeded = Stream.generate(() -> IntStream.range(0, random.nextInt(5, 9))
                        .mapToObj(k -> new Vec3(random.nextInt(4), random.nextInt(4), 0))
                        .toList())
                .filter(FlatFilmsTest::isSimple)
                .limit(40);
        return Stream.concat(
                Stream.of(
                                "0,0,0 2,0,0 2,2,0 1,1,0 0,2,0",
                                "0,0,0 2,0,0 2,1,0 1,1,0 1,2,0 0,2,0",
                                "1,0,0 2,0,0 3,0,0 4,1,0 4,2,0 3,3,0 2,3,0 1,3,0 0,2,0 0,1,0")
                        .map(ReferenceWires::points),
                seeded);
    }

    private static boolean isSimple(List<Vec3> corners) {
        try {
            LoopChecks.requireSpan(Network.polygon(corners).loops().get(0));
            NetworkChecks.requireSound(Network.polygon(corners));
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    @ParameterizedTest
    @MethodSource("polygons")
    void hasTheForcesNormalsAndBendsOfAPlane(List<Vec3> corners) {
        int count = corners.size();
        Vec3 shoelace = IntStream.range(0, count)
                .mapToObj(
                        k -> corners.get(k).cross(corners.get((k + 1) % count)).times(0.5))
                .reduce(Vec3.ZERO, Vec3::plus);
        FilmResult result = new PiecewiseSolver(16).solve(Wire.polygon(corners));
        assertThat(result.area()).isCloseTo(shoelace.length(), within(1e-12));
        for (int k = 0; k < count; k++) {
            Vec3 inwards = shoelace.unit().cross(corners.get((k + 1) % count).minus(corners.get(k)));
            assertThat(result.film().forces().get(k).vector().distanceTo(inwards))
                    .isLessThan(1e-12);
        }
        FilmMesh mesh = result.film().mesh(16, () -> {});
        assertThat(mesh.triangles().vertices().stream()
                        .map(vertex -> Math.rint(1e9 * vertex.normal().dot(shoelace.unit())))
                        .distinct())
                .containsExactly(1e9);
        TriangleMesh bent = AssociateFamily.of(mesh, () -> {}).at(45).triangles();
        assertThat(bent.triangles().stream()
                        .mapToDouble(t -> bent.vectorArea(t).length())
                        .sum())
                .isCloseTo(shoelace.length(), within(1e-6));
    }

    /** The area inside r = 1 + a sin kt is π (1 + a²/2). */
    @ParameterizedTest
    @ValueSource(ints = {61, 237, 360})
    void aWavyFlatLoopKeepsItsDigits(int waves) {
        FilmResult result = new PiecewiseSolver(16)
                .solve(Wire.curve(t -> new Vec3(Math.cos(t), Math.sin(t), 0).times(1 + 0.02 * Math.sin(waves * t))));
        assertThat(result.errorEstimate()).isLessThan(1e-7);
        assertThat(result.area()).isCloseTo(Math.PI * 1.0002, within(result.errorEstimate()));
    }

    @Test
    void theGridThatDrawsAFlatFilmCanBeCancelledAndFoundLater() {
        FilmResult result =
                new PiecewiseSolver(32).solve(Wire.polygon(ReferenceWires.points("0,0,0 2,0,0 3,1,0 1,3,0 0,2,0")));
        int[] checks = {0};
        assertThatThrownBy(() -> result.film().mesh(1, () -> {
                    if (++checks[0] == 10) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(result.film().mesh(1, () -> {}).wires()).hasSize(5);
    }
}
