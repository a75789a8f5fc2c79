package dev.soapfilm.scene.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Route;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.wire.Wireframe;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShapesTest {
    private static final CornerLoop SQUARE =
            CornerLoop.of(List.of(Vec3.ZERO, new Vec3(2, 0, 0), new Vec3(2, 2, 0), new Vec3(0, 2, 0)));

    private static Handle handle(Boundary boundary, String label) {
        return boundary.handles().stream()
                .filter(handle -> handle.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void bendingAnEdgeAndStraighteningItGivesTheQuadrilateralBack() {
        Boundary square = Boundary.of(SQUARE);
        assertThat(square.isQuadrilateral()).isTrue();
        Boundary arch = square.withHandleAt(handle(square, "Edge BC"), new Vec3(2, 1, 1));
        assertThat(arch.loops().wire()).isEqualTo(Wire.polygon(SQUARE.corners()).withArc(1, new Vec3(2, 1, 1)));
        assertThat(arch.describe()).isEqualTo("4 corners and 1 arc");
        assertThat(arch.withHandleAt(handle(arch, "Edge BC"), new Vec3(2, 1.3, 0.01)))
                .isEqualTo(square);
    }

    @Test
    void aCornerKeepsItsLetterWhateverTheRoute() {
        Boundary crossed = Boundary.DEFAULT.withRoute(Route.ACBD);
        assertThat(crossed.withHandleAt(handle(crossed, "Corner B"), Vec3.Z)
                        .points()
                        .p2())
                .isEqualTo(Vec3.Z);
        assertThat(handle(crossed, "Edge AC").position()).isEqualTo(new Vec3(0.5, 0.5, 0));
    }

    @Test
    void aCornerOnAnArcLeavesItsCircleAndLaterArcsAsTheyWere() {
        CornerLoop split = SQUARE.withArc(0, new Vec3(1, 0, 1))
                .withArc(2, new Vec3(1, 3, 0))
                .withCornerAdded(0);
        assertThat(split.corners().get(1).distanceTo(new Vec3(1, 0, 1))).isLessThan(1e-12);
        assertThat(split.arcs().get(0).distanceTo(new Vec3(1 - Math.sqrt(0.5), 0, Math.sqrt(0.5))))
                .isLessThan(1e-12);
        assertThat(split.arcs()).containsOnlyKeys(0, 1, 3);
        assertThat(split.withoutCorner(1)).isEqualTo(SQUARE.withArc(2, new Vec3(1, 3, 0)));
        assertThat(split.withoutCorner(0).arcs()).containsOnlyKeys(0, 2);
        assertThatThrownBy(() -> SQUARE.withoutCorner(0).withoutCorner(0)).hasMessageContaining("three corners");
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
        assertThat(rings.withHandleAt(handle(rings, "Loop 1"), new Vec3(3, 0, -3))
                        .loops()
                        .distance())
                .isCloseTo(5, within(1e-12));
        assertThat(rings.loops().atDistance(1.25).centre(1).distanceTo(new Vec3(0, 0, 1.25)))
                .isLessThan(1e-12);
        FormulaLoop changed = (FormulaLoop) rings.loops()
                .loops()
                .get(1)
                .placed(Placement.turning(Vec3.Z, Vec3.X, 90))
                .placed(Placement.resizing(Vec3.Z, 2));
        assertThat(changed.apply(Math.PI / 2).distanceTo(new Vec3(0, 0, 3))).isLessThan(1e-12);
    }

    @Test
    void aMethodThatCannotSolveTheBoundaryGivesWay() {
        FilmScene exact = FilmScene.DEFAULT.withSolver(SolverChoice.DEFAULT.withMethod(Algorithm.EXACT));
        assertThat(exact.withBoundary(Boundary.of(SQUARE.withCornerAdded(0)))
                        .solver()
                        .method())
                .isEqualTo(Algorithm.NEWTON);
    }
}
