package dev.soapfilm.solve.dip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FollowingTest {
    private BaseMesh film = BaseMesh.EMPTY;

    /** Drags a frame at a time, and returns the value at which the film first passes a test, or NaN. */
    private double drag(DoubleFunction<Network> wires, double from, double to, int frames, Predicate<Network> test) {
        double first = Double.NaN;
        for (int frame = 1; frame <= frames; frame++) {
            double value = from + (to - from) * frame / frames;
            Network wire = wires.apply(value);
            film = Dipping.follow(wire, film, Dipped.NONE).orElseThrow();
            first = Double.isNaN(first) && test.test(wire) ? value : first;
        }
        return first;
    }

    private Predicate<Network> hasSheets(int sheets) {
        return wire -> Topology.of(wire, film).sheets() == sheets;
    }

    @Test
    void aPrismsLineOpensIntoATriangleAndClosesOnlyLater() {
        DoubleFunction<Network> prism = height -> Wires.prism(3, height);
        film = Dipped.first(prism.apply(0.6));
        // The line is shorter than the prism by 1/sqrt(6).
        assertEquals(1 / Math.sqrt(6), drag(prism, 0.6, 0.35, 50, hasSheets(10)), 0.01);
        double closes = drag(prism, 0.35, 0.65, 60, hasSheets(9));
        assertTrue(closes > 0.45 && closes < 0.6, "closes at " + closes);
    }

    @Test
    void aCubesCentralFilmTurnsLateBothWays() {
        DoubleFunction<Network> box = height -> Wires.prism(4, height);
        Predicate<Network> level = wire -> {
            List<Vec3> points = film.sheets(wire).tetrahedralPoints().stream()
                    .map(film.positions()::get)
                    .toList();
            return points.size() == 4 && Bounds.of(points).size().z() < 0.01;
        };
        film = Dipped.first(box.apply(0.8));
        assertTrue(drag(box, 0.8, 1.3, 40, level.negate()) > 1.02);
        assertTrue(drag(box, 1.3, 0.7, 40, level) < 0.98);
    }

    @Test
    void aSnappedCatenoidStaysSnapped() {
        film = Dipped.first(Wires.rings(1));
        drag(Wires::rings, 1, 1.3, 10, wire -> false);
        assertEquals(
                1,
                Topology.of(Wires.rings(1.3), Dipped.settle(Wires.rings(1.3), film))
                        .sheets());
        // No catenoid spans two rings more than 1.3255 radii apart.
        film = Dipped.finish(Wires.rings(1.33), film).base();
        assertTrue(Double.isNaN(drag(Wires::rings, 1.33, 0.5, 10, hasSheets(2).negate())));
        Dipped.assertArea(2 * Math.PI, 0, Dipped.finish(Wires.rings(0.5), film));
    }

    @Test
    void aLargeJumpIsTakenInSteps() {
        // Surface Evolver's area, as in dips.tsv.
        Dipped.assertArea(1.1595098, 2e-7, Dipped.finish(Wires.prism(3, 0.3), Dipped.first(Wires.prism(3, 3))));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 10, 13})
    void aFilmAtRestIsLeftAsItIs(int seed) {
        Network wire = RandomWires.of(seed);
        BaseMesh rested =
                Dipping.again(wire, seed, Dipped.NONE, Dipping.UNWATCHED).orElseThrow();
        assertSame(rested, Dipped.settle(wire, rested));
    }

    @Test
    void everyRoundThatIsShownHangsOnTheWire() {
        Network cube = Wires.prism(4, 1);
        List<BaseMesh> rounds = new ArrayList<>();
        BaseMesh last = Dipping.again(cube, 1, Dipped.NONE, rounds::add).orElseThrow();
        assertEquals(last, rounds.get(rounds.size() - 1));
        for (BaseMesh round : rounds) {
            round.anchors()
                    .forEach((vertex, anchor) -> assertEquals(
                            cube.edges().get(anchor.edge()).at(anchor.t()),
                            round.positions().get(vertex)));
        }
    }

    @Test
    void aFilmFromAnotherWireIsRefused() {
        BaseMesh onCube = Dipped.first(Wires.prism(4, 1));
        assertEquals(Optional.empty(), Dipping.follow(Dipped.TETRAHEDRON, onCube, Dipped.NONE));
        assertEquals(Optional.empty(), Dipping.follow(Wires.prism(5, 1), onCube, Dipped.NONE));
        assertEquals(
                Optional.empty(), Dipping.follow(Wires.prism(4, 1), Dipped.first(Dipped.TETRAHEDRON), Dipped.NONE));
    }
}
