package dev.soapfilm.solve.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Stability;
import dev.soapfilm.solve.ReferenceDips;
import dev.soapfilm.solve.dip.Dipping;
import dev.soapfilm.solve.dip.Wires;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Refinement of the irregular meshes that dipping gives. */
class DippedFilmsTest {
    private static Specimen dip(Network network, long seed) {
        return new Specimen(
                network,
                Dipping.again(network, seed, FilmListener.NONE, Dipping.UNWATCHED)
                        .orElseThrow());
    }

    private static Network curve(String formula) {
        return Wires.of(List.of("--curve", formula));
    }

    static List<ReferenceDips.Row> rows() {
        return ReferenceDips.rows();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void meetsTheReferenceAtEveryN(ReferenceDips.Row row) {
        Network network = row.network();
        BaseMesh base =
                Dipping.least(network, 32, FilmListener.NONE).orElseThrow().base();
        if (row.bubble().isPresent()) {
            base = Dipping.blow(network, base, row.bubble().getAsDouble(), null, FilmListener.NONE, Dipping.UNWATCHED)
                    .orElseThrow();
        }
        for (int n : new int[] {4, 16, 32}) {
            RefinedFilm film = new Specimen(network, base).refine(n, StepRule.NEWTON);
            ReferenceDips.Known known = row.nearest(film.area().value());
            assertThat(film.stability()).isEqualTo(Stability.STABLE);
            assertThat(film.area().value())
                    .isCloseTo(known.area(), within(film.area().errorEstimate() + known.accuracy() * known.area()));
            assertThat(film.area().errorEstimate()).isLessThan((n == 32 ? 2e-5 : 0.03) * known.area());
        }
    }

    /** A fan has no triangle in common with the dipped mesh, and both must be graded towards the crests. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"cos(t), sin(t), 0.9*sin(9*cos(t)); 5.648", "cos(t), sin(t), sin(2*pi*(cos(t)+sin(t))); 6.053"})
    void steepRingsGetFourDigits(String formula, double rounded) {
        Network network = curve(formula);
        RefinedFilm film = dip(network, 0).refine();
        assertThat(film.stability()).isEqualTo(Stability.STABLE);
        assertThat(film.area().value()).isCloseTo(rounded, within(5e-4));
        assertThat(film.area().errorEstimate()).isLessThan(1e-4 * rounded);
        RefinedFilm fan = Specimen.disc(t -> network.edges().get(0).at(t / (2 * Math.PI)), 6)
                .refine();
        RefinementTest.assertArea(fan, film.area().value(), 1e-4);
    }

    /** The triple lines end at vertices of the wire, and two meshes do not have them at the same places. */
    @Test
    void twoMeshesAgreeOnAFilmWhoseLinesEndOnTheWire() {
        Network network =
                Wires.of(List.of("--corners", "0,0,0 1,0,0.37 1,1,0 0,1,0.37", "--edges", "1-2 2-3 3-4 4-1 1-3 2-4"));
        Specimen first = dip(network, 0);
        Specimen second = dip(network, 2);
        assertThat(first.base()).isNotEqualTo(second.base());
        RefinementTest.assertArea(first.refine(), second.refine().area().value(), 1e-5);
    }
}
