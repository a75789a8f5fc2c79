package dev.soapfilm.scene.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.wire.Wireframe;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShapesTest {
    private static final CornerPart SQUARE =
            CornerPart.of(List.of(Vec3.ZERO, new Vec3(2, 0, 0), new Vec3(2, 2, 0), new Vec3(0, 2, 0)));

    private static Handle handle(Boundary boundary, String label) {
        return boundary.handles().stream()
                .filter(handle -> handle.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void bendingAnEdgeAndStraighteningItGivesTheQuadrilateralBack() {
        Boundary square = Boundary.of(SQUARE);
        assertThat(square.network().quadrilateral()).isPresent();
        Boundary arch = square.withHandleAt(handle(square, "Edge BC"), new Vec3(2, 1, 1));
        assertThat(arch.network().edges().get(1).at(0.5).distanceTo(new Vec3(2, 1, 1)))
                .isLessThan(1e-12);
        assertThat(arch.describe()).isEqualTo("4 corners and 1 arc");
        assertThat(arch.withHandleAt(handle(arch, "Edge BC"), new Vec3(2, 1.3, 0.01)))
                .isEqualTo(square);
    }

    @Test
    void aCornerKeepsItsLetterWhateverTheRoute() {
        Boundary crossed = Tetrahedron.withRoute(Boundary.DEFAULT, Route.ACBD);
        assertThat(crossed.withHandleAt(handle(crossed, "Corner B"), Vec3.Z)
                        .parts()
                        .get(0)
                        .corners()
                        .get(1))
                .isEqualTo(Vec3.Z);
        assertThat(handle(crossed, "Edge AC").position()).isEqualTo(new Vec3(0.5, 0.5, 0));
    }

    @Test
    void aCornerOnAnArcLeavesItsCircleAndLaterArcsAsTheyWere() {
        CornerPart split =
                CornerEdits.split(SQUARE.withArc(0, new Vec3(1, 0, 1)).withArc(2, new Vec3(1, 3, 0)), 0);
        assertThat(split.corners().get(1).distanceTo(new Vec3(1, 0, 1))).isLessThan(1e-12);
        assertThat(split.arcs().get(0).distanceTo(new Vec3(1 - Math.sqrt(0.5), 0, Math.sqrt(0.5))))
                .isLessThan(1e-12);
        assertThat(split.arcs()).containsOnlyKeys(0, 1, 3);
        assertThat(CornerEdits.without(split, 1)).isEqualTo(SQUARE.withArc(2, new Vec3(1, 3, 0)));
        assertThat(CornerEdits.without(split, 0).arcs()).containsOnlyKeys(0, 2);
        assertThatThrownBy(() -> CornerEdits.without(CornerEdits.without(SQUARE, 0), 0))
                .hasMessageContaining("three corners");
    }

    @Test
    void pullingASplineBetweenItsPointsAddsOne() {
        Boundary spline = Boundary.of(SQUARE.withSmooth(true));
        assertThat(handle(spline, "Edge AB").position().distanceTo(new Vec3(1, -0.375, 0)))
                .isLessThan(0.02);
        assertThat(spline.withHandleAt(handle(spline, "Edge AB"), Vec3.Z)
                        .wireframe()
                        .corners())
                .hasSize(5)
                .contains(new Wireframe.Corner("B", Vec3.Z));
    }

    @Test
    void eitherLoopMovesTurnsAndGrows() {
        Boundary rings = Preset.CATENOID.unframed().boundary();
        assertThat(rings.handles()).map(Handle::label).containsExactly("Loop 1", "Loop 2");
        assertThat(Dial.distance(rings.withHandleAt(handle(rings, "Loop 1"), new Vec3(3, 0, -3)))
                        .orElseThrow())
                .isCloseTo(5, within(1e-12));
        assertThat(rings.withParameters(Map.of("h", 1.25)).centre(1).distanceTo(new Vec3(0, 0, 1.25)))
                .isLessThan(1e-12);
        FormulaPart changed = (FormulaPart) rings.parts()
                .get(1)
                .placed(Placement.turning(Vec3.Z, Vec3.X, 90))
                .placed(Placement.resizing(Vec3.Z, 2));
        assertThat(changed.at(Math.PI / 2).distanceTo(new Vec3(0, 0, 3))).isLessThan(1e-12);
    }

    @Test
    void changingRAfterADragKeepsTheDraggedCorner() {
        Vec3 dragged = new Vec3(1.3, -0.2, 0.8);
        Boundary longer = Boundary.DEFAULT.withCorner(1, dragged).withParameters(Map.of("r", 2.0));
        assertThat(longer.parts().get(0).corners())
                .containsExactly(Vec3.ZERO, dragged, new Vec3(2, 1, 0), new Vec3(0, 1, 1));
    }

    @Test
    void everyNamedFrameIsRegular() {
        assertThat(Stream.of(NamedFrame.values())
                        .map(frame -> Boundary.of(frame).network().edges().size()))
                .containsExactly(6, 9, 12, 12, 30, 30, 8, 15);
        for (NamedFrame frame : NamedFrame.values()) {
            assertThat(Boundary.of(frame).network().edges())
                    .allSatisfy(edge -> assertThat(edge.at(0).distanceTo(edge.at(1)))
                            .isCloseTo(frame == NamedFrame.TETRAHEDRON ? Math.sqrt(2) : 1, within(1e-12)));
        }
    }

    @Test
    void aMethodThatCannotSolveTheBoundaryGivesWay() {
        FilmScene exact = FilmScene.DEFAULT.withSolver(SolverChoice.DEFAULT.withMethod(Algorithm.EXACT));
        assertThat(exact.withBoundary(Boundary.of(CornerEdits.split(SQUARE, 0)))
                        .solver()
                        .method())
                .isEqualTo(Algorithm.AUTO);
    }
}
