package dev.soapfilm.solve.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.film.Stability;
import dev.soapfilm.solve.ReferenceWires;
import dev.soapfilm.solver.FilmListener;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    /** Enneper's surface is stable just as far as its normals cover a hemisphere, which is to r = 1. */
    @ParameterizedTest
    @CsvSource({"0.5, STABLE", "0.98, STABLE", "1.02, UNSTABLE", "1.3, UNSTABLE"})
    void ennepersSurfaceLosesItsStabilityAtRadiusOne(double r, Stability expected) {
        RefinedFilm film = RefinementTest.enneper(r).refine();
        assertThat(film.stability()).isEqualTo(expected);
        assertThat(film.unstableMode().isEmpty()).isEqualTo(expected == Stability.STABLE);
    }

    /** A catenoid is unstable if it reaches past 1.1997 necks from its waist. Pushed outwards it finds the stable one. */
    @Test
    void aPushAlongTheUnstableModeLeadsAwayInBothDirections() {
        double reach = 1.6;
        Specimen thin = Specimen.tube(2 * reach, share -> Math.cosh(reach * (2 * share - 1)), 24, 12);
        RefinedFilm film = thin.refine(16, StepRule.NEWTON);
        double area = Math.PI * (2 * reach + Math.sinh(2 * reach));
        RefinementTest.assertArea(film, area, 1e-4);
        assertThat(film.stability()).isEqualTo(Stability.UNSTABLE);
        List<RefinedFilm> pushed = DoubleStream.of(-0.7, 0.7)
                .mapToObj(push ->
                        thin.moved(k -> film.unstableMode().get(k).times(push)).refine(16, StepRule.DZIUK))
                .sorted(Comparator.comparing(RefinedFilm::ending))
                .toList();
        assertThat(pushed).extracting(RefinedFilm::ending).containsExactly(Ending.AT_REST, Ending.NECK_CLOSES);
        assertThat(pushed.get(0).stability()).isEqualTo(Stability.STABLE);
        assertThat(pushed.get(0).area().value()).isLessThan(area - 0.1);
    }

    /** The two ways to test share only the matrices. Each bubble would be unstable if its volume were free. */
    @Test
    void countingPivotsAgreesWithTheLowestMode() {
        for (Specimen specimen : List.of(
                RefinementTest.enneper(0.9),
                Specimen.bubbleInTetrahedron(ReferenceWires.points("0,0,0 1,0,1 1,1,0 0,1,1"), 0.04),
                Specimen.doubleBubble(1, 2))) {
            AreaGradient base = AreaGradient.of(specimen.network(), specimen.base());
            Replay replay = new Replay(FilmListener.NONE);
            Level level = new NestedIteration(Plan.even(8), StepRule.NEWTON, replay)
                    .run(base)
                    .get(1);
            SecondVariation variation = level.secondVariation();
            double ratio = LowestMode.of(variation, level.pressures(), FilmListener.NONE)
                    .orElseThrow()
                    .ratio();
            assertThat(variation.exceeds(ratio - 0.04, level.pressures())).isTrue();
            assertThat(variation.exceeds(ratio + 0.01, level.pressures())).isFalse();
        }
    }

    /**
     * A unit cylinder of air has the pressure 1, and so its lids are caps of radius 2. By Plateau and Rayleigh it is
     * unstable once it is longer than it is round. Without the fixed volume it would be so from half that length.
     */
    @ParameterizedTest
    @CsvSource({"4, STABLE", "6.7, UNSTABLE"})
    void aBubbleIsTestedAtItsFixedVolume(double length, Stability expected) {
        double rise = 2 - Math.sqrt(3);
        double volume = Math.PI * (length + 2 * rise * rise * (2 - rise / 3));
        RefinedFilm film =
                Specimen.tube(length, share -> 1, 24, 16).withLids(24, volume).refine(16, StepRule.NEWTON);
        RefinementTest.assertArea(film, 2 * Math.PI * (length + 4 * rise), 1e-4);
        assertThat(film.stability()).isEqualTo(expected);
    }
}
