package dev.soapfilm.film;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.wire.Network;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TopologyTest {
    private static final List<Vec3> CORNERS =
            List.of(Vec3.ZERO, new Vec3(1, 0, 1), new Vec3(1, 1, 0), new Vec3(0, 1, 1), new Vec3(-1, 1, 0));
    private static final Network TETRAHEDRON =
            Network.of(CORNERS.subList(0, 4), Network.links(Frame.Kind.TETRAHEDRON), Map.of());

    /** The first vertices are the wire's corners. Only the connections matter here. */
    private static Topology census(Network wire, int... corners) {
        Map<Integer, Anchor> anchors = new HashMap<>();
        for (int k = 0; k < wire.edges().size(); k++) {
            anchors.put(wire.edges().get(k).from(), new Anchor(k, 0));
            anchors.put(wire.edges().get(k).to(), new Anchor(k, 1));
        }
        List<Triangle> triangles = IntStream.range(0, corners.length / 3)
                .mapToObj(t -> new Triangle(corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]))
                .toList();
        List<Vec3> positions = Collections.nCopies(IntStream.of(corners).max().orElseThrow() + 1, Vec3.ZERO);
        return Topology.of(wire, new BaseMesh(positions, triangles, anchors, List.of()));
    }

    @Test
    void theDippedTetrahedronHasSixSheetsAndFourLines() {
        assertEquals(
                new Topology(6, 4, 1, true), census(TETRAHEDRON, 0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4, 0, 2, 4, 1, 3, 4));
    }

    @Test
    void sheetsThatLieTogetherAlongAWireStayDistinct() {
        assertEquals(new Topology(3, 0, 0, true), census(TETRAHEDRON, 0, 1, 3, 1, 2, 3, 2, 0, 3));
    }

    @Test
    void aLineEndsOnTheWire() {
        assertEquals(new Topology(3, 1, 0, true), census(TETRAHEDRON, 0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4, 1, 3, 4));
    }

    @Test
    void fiveTrianglesMakeAMoebiusBand() {
        assertEquals(
                new Topology(1, 0, 0, false),
                census(Network.polygon(CORNERS), 0, 3, 1, 3, 1, 4, 1, 4, 2, 4, 2, 0, 2, 0, 3));
    }

    @Test
    void aDoubleBubbleHasThreeWallsAndAClosedLine() {
        Network none = new Network(List.of(), List.of());
        assertEquals(
                new Topology(3, 1, 0, true),
                census(none, 0, 1, 2, 0, 1, 3, 1, 2, 3, 2, 0, 3, 0, 1, 4, 2, 1, 4, 2, 0, 4));
    }

    @Test
    void aBareWireHasNoSheet() {
        assertEquals(new Topology(0, 0, 0, true), Topology.of(TETRAHEDRON, BaseMesh.EMPTY));
    }
}
