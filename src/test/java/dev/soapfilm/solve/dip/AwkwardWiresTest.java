package dev.soapfilm.solve.dip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AwkwardWiresTest {
    private static final String RING = "cos(t), sin(t), 0";

    static Stream<Arguments> wires() {
        return Stream.of(
                Arguments.of(
                        "no tube this far", Wires.curves(RING, "0.05*cos(t), 0.05*sin(t), 0.22"), 1.0025 * Math.PI, 0),
                // The catenoid through the two rings.
                Arguments.of("a small ring", Wires.curves(RING, "0.01*cos(t), 0.01*sin(t), 0.027"), 3.141771, 2e-7),
                Arguments.of(
                        "two Ls",
                        Wires.polygons("0,0,0 2,0,0 2,1,0 1,1,0 1,2,0 0,2,0", "0,0,2 2,0,2 2,1,2 1,1,2 1,2,2 0,2,2"),
                        6,
                        0),
                Arguments.of(
                        "a heart",
                        Wires.curves("16*sin(t)^3, 13*cos(t)-5*cos(2*t)-2*cos(3*t)-cos(4*t), 0"),
                        180 * Math.PI,
                        0),
                Arguments.of(
                        "an L with a hole",
                        Wires.polygons("0,0,0 4,0,0 4,2,0 2,2,0 2,4,0 0,4,0", "3,0.5,0 3.5,0.5,0 3.5,1,0 3,1,0"),
                        11.75,
                        0),
                Arguments.of(
                        "side by side", Wires.polygons("0,0,0 2,0,0 2,2,0 0,2,0", "3,0,0 4,0,0 4,1,0 3,1,0"), 5, 0),
                Arguments.of(
                        "two holes",
                        Wires.polygons("0,0,0 6,0,0 6,6,0 0,6,0", "1,1,0 2,1,0 2,2,0 1,2,0", "3,3,0 5,3,0 5,5,0 3,5,0"),
                        31,
                        0),
                Arguments.of(
                        "a flat grid",
                        Wires.frame("0,0,0 1,0,0 2,0,0 2,1,0 1,1,0 0,1,0", "1-2 2-3 3-4 4-5 5-6 6-1 2-5"),
                        2,
                        0),
                Arguments.of(
                        "a loose end",
                        Wires.frame("0,0,0 1,0,1 1,1,0 0,1,1 2,2,2", "1-2 2-3 3-4 4-1 4-5"),
                        1.27926157,
                        1e-8),
                // These two are known to four digits.
                Arguments.of("a steep ring", Wires.curves("cos(t), sin(t), 0.9*sin(9*cos(t))"), 5.648, 1e-4),
                Arguments.of("another", Wires.curves("cos(t), sin(t), sin(2*pi*(cos(t)+sin(t)))"), 6.053, 1e-4));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wires")
    void theLeastFilmHasItsKnownArea(String name, Network wire, double area, double accuracy) {
        Found film = Dipped.least(wire);
        Dipped.assertArea(area, accuracy + 1e-14, film);
        assertTrue(film.refined().area().errorEstimate() < 1e-4 * area, name);
        assertEquals(List.of(), Laws.broken(wire, film));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.002})
    void aThinBoxHasANarrowStripOnEachWire(double height) {
        Network box = Wires.prism(4, height);
        Found film = Dipped.finish(box, Dipped.first(box));
        assertEquals(new Topology(13, 12, 4, true), Topology.of(box, film.base()));
        // Across a side, a Y at 120 degrees is longer than a straight line by sqrt(3)/2 of the height.
        assertEquals(1 + 2 * Math.sqrt(3) * height, film.area(), height * height);
        assertEquals(List.of(), Laws.broken(box, film));
    }

    @ParameterizedTest
    @CsvSource({"1e-60, 0", "1e60, 0", "1, 1e8"})
    void sizeAndPlaceDoNotMatter(double scale, double shift) {
        List<Vec3> corners = Dipped.TETRAHEDRON.corners().stream()
                .map(corner -> corner.position().times(scale).plus(new Vec3(shift, -shift, shift)))
                .toList();
        Found film = Dipped.least(Wires.frame(corners, "1-2 1-3 1-4 2-3 2-4 3-4"));
        assertEquals(1.5 * Math.sqrt(2), film.area() / scale / scale, 1e-6);
    }

    @Test
    void sheetsLeaveAWireWhereTheyMeetAtJustUnder120Degrees() {
        // Two flat triangles on a common edge, at 116 degrees.
        double angle = Math.toRadians(116);
        Network book = Wires.frame(
                "0,0,-1 0,0,1 1,0,0 " + Math.cos(angle) + "," + Math.sin(angle) + ",0", "1-2 1-3 2-3 1-4 2-4");
        Network open = Wires.frame("0,0,-1 0,0,1 1,0,0 -0.8,0.6,0", "1-2 1-3 2-3 1-4 2-4");
        BaseMesh flat = Dipped.first(open);
        assertEquals(new Topology(2, 0, 0, true), Topology.of(open, flat));
        Found film = Dipped.finish(book, flat);
        assertEquals(new Topology(3, 1, 0, true), Topology.of(book, film.base()));
        assertTrue(film.area() < 2 - film.refined().area().errorEstimate());
    }

    @Test
    void aWireWithNoCycleStaysBare() {
        Network tree = Wires.frame("0,0,0 1,0,0 0,1,0 0,0,1", "1-2 1-3 1-4");
        assertEquals(BaseMesh.EMPTY, Dipped.first(tree));
        assertEquals(0, Dipped.least(tree).area());
    }

    @Test
    void aFlatPolygonOfTheMostCornersIsFilled() {
        int count = Network.MAX_EDGES;
        Network polygon = Network.polygon(IntStream.range(0, count)
                .mapToObj(k -> new Vec3(Math.cos(2 * Math.PI * k / count), Math.sin(2 * Math.PI * k / count), 0))
                .toList());
        Chain film = BaseMeshes.chain(polygon.edges(), Dipped.first(polygon), Dips.COARSE)
                .orElseThrow();
        assertEquals(count * Math.sin(2 * Math.PI / count) / 2, film.area() * Math.pow(film.wire.scale(), 2), 1e-9);
    }
}
