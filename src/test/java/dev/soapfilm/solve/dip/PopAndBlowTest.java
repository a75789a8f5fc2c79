package dev.soapfilm.solve.dip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.solve.ReferenceDips;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PopAndBlowTest {
    private static final Network TETRAHEDRON = Dipped.TETRAHEDRON;
    private static final Network CUBE = Wires.prism(4, 1);
    private static final Network NO_WIRE = new Network(List.of(), List.of());

    @Test
    void popsLeadFromTheTetrahedronToTheSaddleAndToABareWire() {
        BaseMesh once = Dipped.pop(TETRAHEDRON, Dipped.first(TETRAHEDRON), new Vec3(0.5, 0.5, 0.1));
        Dipped.assertArea(1.6447407, 1e-7, Dipped.finish(TETRAHEDRON, once));
        BaseMesh twice = Dipped.pop(TETRAHEDRON, once, new Vec3(0.5, 0.5, 0.95));
        Dipped.assertArea(1.27926157, 1e-8, Dipped.finish(TETRAHEDRON, twice));
        assertEquals(BaseMesh.EMPTY, Dipped.pop(TETRAHEDRON, twice, Vec3.ZERO));
        assertEquals(BaseMesh.EMPTY, Dipped.pop(TETRAHEDRON, BaseMesh.EMPTY, Vec3.ZERO));
    }

    @Test
    void poppingTheDiscBetweenTwoRingsLeavesTheCatenoid() {
        Network rings = Wires.rings(0.7);
        BaseMesh withDisc = Dipped.films(rings).get(2).base();
        Dipped.assertArea(4.3041331, 4e-7, Dipped.finish(rings, Dipped.pop(rings, withDisc, new Vec3(0, 0, 0.35))));
    }

    @Test
    void poppingTheDiscInAMoebiusBandLeavesTheBand() {
        Network wire = Wires.curves("(1+0.3*cos(t))*cos(2*t), (1+0.3*cos(t))*sin(2*t), 0.3*sin(t)");
        BaseMesh withDisc =
                Dipping.again(wire, 1, Dipped.NONE, Dipping.UNWATCHED).orElseThrow();
        assertEquals(new Topology(2, 1, 0, true), Topology.of(wire, withDisc));
        BaseMesh band = Dipped.pop(wire, withDisc, Vec3.ZERO);
        assertFalse(Topology.of(wire, band).orientable());
        Dipped.assertArea(3.7548689, 2e-7, Dipped.finish(wire, band));
    }

    static Stream<ReferenceDips.Row> rows() {
        return ReferenceDips.rows().stream().filter(row -> row.bubble().isPresent());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aBubbleHasItsKnownAreaAndItsPressureIsTheSlopeOfThat(ReferenceDips.Row row) {
        Network wire = row.network();
        double volume = row.bubble().orElseThrow();
        Found film = Dipped.finish(wire, Dipped.blow(wire, Dipped.first(wire), volume, null));
        Dipped.assertArea(row.films().get(0).area(), row.films().get(0).accuracy(), film);
        assertEquals(List.of(), Laws.broken(wire, film));
        Bubble bubble = film.refined().bubbles().get(0);
        assertEquals(volume, bubble.volume(), 1e-6 * volume);
        double rise = Dipped.finish(wire, film.base().withVolume(0, 1.03 * volume))
                        .area()
                - Dipped.finish(wire, film.base().withVolume(0, 0.97 * volume)).area();
        assertEquals(rise / (0.06 * volume), bubble.pressure(), 1e-3 * bubble.pressure());
    }

    @Test
    void theBubbleInATetrahedronIsReuleauxsSolid() {
        double pressure = 2 / Math.cbrt(0.02 / 0.42215773);
        BaseMesh blown = Dipped.blow(TETRAHEDRON, Dipped.first(TETRAHEDRON), 0.02, null);
        Found film = Dipped.finish(TETRAHEDRON, blown);
        Dipped.assertArea(1.5 * Math.sqrt(2) + 1.5 * pressure * 0.02, 1e-8, film);
        assertEquals(pressure, film.refined().bubbles().get(0).pressure(), 1e-4 * pressure);
        BaseMesh freed = Dipped.pop(TETRAHEDRON, blown, new Vec3(0.5, 0.5, 0.5));
        assertEquals(List.of(), freed.bubbles());
        Dipped.assertArea(1.5 * Math.sqrt(2), 1e-14, Dipped.finish(TETRAHEDRON, freed));
    }

    @Test
    void twoEqualBubblesMakeTheDoubleBubbleAndJoinIntoASphere() {
        double volume = 9 * Math.PI / 8;
        BaseMesh two = Dipped.blow(NO_WIRE, Dipped.blow(NO_WIRE, BaseMesh.EMPTY, volume, null), volume, null);
        Dipped.assertArea(27 * Math.PI / 4, 0, Dipped.finish(NO_WIRE, two));
        BaseMesh one = Dipped.pop(NO_WIRE, two, Points.mean(two.positions()));
        assertEquals(1, one.bubbles().size());
        Dipped.assertArea(Math.cbrt(36 * Math.PI * 4 * volume * volume), 0, Dipped.finish(NO_WIRE, one));
        assertEquals(BaseMesh.EMPTY, Dipped.pop(NO_WIRE, one, Vec3.ZERO));
    }

    @Test
    void aBubbleThatIsClearOfTheFilmFloatsFree() {
        BaseMesh blown = Dipped.blow(TETRAHEDRON, Dipped.first(TETRAHEDRON), Math.PI / 6, new Vec3(5, 0, 0));
        Dipped.assertArea(1.5 * Math.sqrt(2) + Math.PI, 0, Dipped.finish(TETRAHEDRON, blown));
    }

    @Test
    void aBubbleThatIsBlownUpFrameByFrameBecomesTheCubicOne() {
        BaseMesh film = Dipped.blow(CUBE, Dipped.first(CUBE), 0.001, null);
        for (int frame = 1; frame <= 40; frame++) {
            film = Dipping.follow(CUBE, film.withVolume(0, 0.1 * frame / 40), Dipped.NONE)
                    .orElseThrow();
        }
        // Surface Evolver's area, as in dips.tsv.
        Dipped.assertArea(4.5920762, 2e-7, Dipped.finish(CUBE, film));
    }

    @Test
    void eightBubblesKeepTheirVolumesAndANinthIsRefused() {
        BaseMesh film = BaseMesh.EMPTY;
        for (int k = 1; k <= Dipping.MAX_BUBBLES; k++) {
            film = Dipped.blow(NO_WIRE, film, k, null);
        }
        Found cluster = Dipped.finish(NO_WIRE, film);
        assertEquals(List.of(), Laws.broken(NO_WIRE, cluster));
        double work = 0;
        for (int k = 1; k <= Dipping.MAX_BUBBLES; k++) {
            assertEquals(k, cluster.refined().bubbles().get(k - 1).volume(), 1e-6);
            work += k * cluster.refined().bubbles().get(k - 1).pressure();
        }
        // A free cluster is in balance under scaling too.
        assertEquals(1.5 * work, cluster.area(), 1e-4 * cluster.area());
        assertThrows(BadInputException.class, () -> Dipped.blow(NO_WIRE, cluster.base(), 1, null));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY, 1e-30, 1e30})
    void aVolumeOutOfRangeIsRefused(double volume) {
        BaseMesh film = Dipped.first(TETRAHEDRON);
        assertThrows(BadInputException.class, () -> Dipped.blow(TETRAHEDRON, film, volume, null));
    }

    @Test
    void aBubbleThatOutgrowsItsFrameBulges() {
        Found film = Dipped.finish(CUBE, Dipped.blow(CUBE, Dipped.first(CUBE), 2, null));
        assertEquals(List.of(), Laws.broken(CUBE, film));
        assertTrue(Bounds.of(film.base().positions()).longestSide() > 1.3);
    }
}
