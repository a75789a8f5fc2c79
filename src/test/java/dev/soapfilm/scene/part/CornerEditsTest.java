package dev.soapfilm.scene.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Names;
import dev.soapfilm.wire.Network.Link;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CornerEditsTest {
    private static final CornerPart TRIANGLE = CornerPart.parse("1,0,0 -1,0,0 0,0,1");

    @Test
    void anArcThatIsSplitAnywhereKeepsItsCircle() {
        CornerPart split = CornerEdits.split(TRIANGLE.withArc(0, Vec3.Y), 0, 0.25);
        assertThat(split.corners().get(1).distanceTo(new Vec3(Math.sqrt(0.5), Math.sqrt(0.5), 0)))
                .isLessThan(1e-12);
        assertThat(split.network(Names::corner).polylines().subList(0, 2))
                .allSatisfy(chain -> assertThat(chain).allMatch(point -> Math.abs(point.length() - 1) < 1e-12));
    }

    @Test
    void mergedPartsKeepTheirArcsAndFormulas() {
        CornerPart upper = CornerPart.parse("0,0,h 1,0,h 0,1,h").withArc(1, new Vec3(1, 1, 2));
        CornerPart whole = CornerEdits.merged(TRIANGLE, upper).withValues(Map.of("h", 2.0));
        assertThat(whole.corners()).startsWith(Vec3.X).endsWith(new Vec3(0, 1, 2));
        assertThat(whole.links().get(4)).isEqualTo(new Link(4, 5));
        assertThat(whole.arcs()).isEqualTo(Map.of(4, new Vec3(1, 1, 2)));
    }

    @Test
    void anEdgeIsTakenAwayFromEitherEndAndLaterArcsStayOnTheirEdges() {
        CornerPart open = CornerEdits.toggled(TRIANGLE.withArc(2, Vec3.Y), 1, 0);
        assertThat(open.links()).containsExactly(new Link(1, 2), new Link(2, 0));
        assertThat(open.arcs()).isEqualTo(Map.of(1, Vec3.Y));
    }

    @Test
    void aSmoothLoopSaysHowToGetItsCornersBack() {
        assertThatThrownBy(() -> CornerEdits.toggled(TRIANGLE.withSmooth(true), 0, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Press S");
    }
}
