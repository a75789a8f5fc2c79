package dev.soapfilm.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Drawn;
import dev.soapfilm.Pixels;
import dev.soapfilm.Saddle;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.material.Material;
import dev.soapfilm.figure.material.Sight;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.field.Fields;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.View;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static final FilmScene SMALL = FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(16));

    private static Panel panel(Consumer<Display.Draft> change) {
        return Drawn.figure(SMALL.withDisplay(change), 16).panels().get(0);
    }

    @Test
    void eachArrowPointsFromItsWireIntoTheFilmWithAQuarterOfThePull() {
        List<Rod> arrows = panel(display -> display.layers.add(Layer.FORCES)).rods().stream()
                .filter(rod -> rod.colour() == Theme.HIGHLIGHT)
                .toList();
        assertThat(arrows).hasSize(8);
        List<Vec3> middles =
                List.of(new Vec3(0.5, 0, 0.5), new Vec3(1, 0.5, 0.5), new Vec3(0.5, 1, 0.5), new Vec3(0, 0.5, 0.5));
        for (int wire = 0; wire < 4; wire++) {
            Vec3 tip = middles.get(wire).towards(new Vec3(0.5, 0.5, 0.5), Saddle.MINIMAL_AREA / 2);
            assertThat(arrows.get(2 * wire).from()).isEqualTo(middles.get(wire));
            assertThat(arrows.get(2 * wire + 1).to().distanceTo(tip)).isLessThan(1e-6);
            assertThat(arrows.get(2 * wire + 1).endRadius()).isZero();
        }
    }

    @Test
    void theProbeDrawsTheNormalAndBothCirclesOfCurvature() {
        Panel panel = panel(display -> {
            display.view = View.BILINEAR;
            display.probe = new Uv(-0.5, -0.5);
        });
        Vec3 foot = new Vec3(0.25, 0.25, 0.375);
        Vec3 normal = Saddle.normal(0.25, 0.25).unit();
        assertThat(panel.rods()
                        .get(panel.rods().size() - 1)
                        .to()
                        .minus(foot)
                        .unit()
                        .distanceTo(normal))
                .isLessThan(1e-12);
        double h = Saddle.meanCurvature(0.25, 0.25);
        double spread = Math.sqrt(h * h - Saddle.gaussianCurvature(0.25, 0.25));
        Map.of(Theme.HIGHLIGHT, h + spread, Theme.GREEN, h - spread)
                .forEach((colour, curvature) -> assertThat(panel.strokes().stream()
                                .filter(stroke -> stroke.colour() == colour)
                                .flatMap(stroke -> stroke.segments().stream()))
                        .isNotEmpty()
                        .allSatisfy(piece -> assertThat(piece.to().distanceTo(foot.plus(1 / curvature, normal)))
                                .isCloseTo(1 / Math.abs(curvature), within(1e-12))));
    }

    @Test
    void theShadowLiesStraightUnderTheFilmAndDropLinesReachTheFloor() {
        Figure figure = Drawn.figure(SMALL.withBoundary(Boundary.of(Family.RULED2, 2, 1)), 24);
        Floor floor = figure.floor();
        assertThat(floor.centre().distanceTo(new Vec3(1, 0.5, -0.24))).isLessThan(1e-12);
        FloorShadow shadow = figure.panels().get(0).shadow();
        DoubleBinaryOperator darkness = (x, y) -> shadow.at((x - 1) / floor.radius(), (y - 0.5) / floor.radius());
        assertThat(darkness.applyAsDouble(1.7, 0.5)).isGreaterThan(0.7);
        assertThat(darkness.applyAsDouble(1, 1)).isBetween(0.3, 0.55);
        assertThat(darkness.applyAsDouble(1, 1.5)).isLessThan(0.01);
        assertThat(figure.panels().get(0).strokes().stream().flatMap(stroke -> stroke.segments().stream()))
                .contains(new Segment(new Vec3(2, 0, 1), new Vec3(2, 0, -0.24)));
        assertThat(panel(display -> display.layers.remove(Layer.FLOOR)).shadow())
                .isNull();
        assertThat(floor.isSeenFrom(SMALL.camera())).isTrue();
        assertThat(floor.isSeenFrom(SMALL.camera().from(0, -30))).isFalse();
    }

    @Test
    void aHeldFloorStaysUntilTheFilmComesDownToIt() {
        Floor held = Drawn.figure(SMALL, 4).floor();
        for (double z : new double[] {0.3, -0.5}) {
            FilmScene moved = SMALL.withBoundary(Boundary.DEFAULT.withCorner(0, new Vec3(-0.4, 0, z)));
            Floor floor = Figure.of(Drawn.data(moved, 4), moved.display(), Theme.LIGHT, held)
                    .floor();
            assertThat(floor.centre().with(2, 0)).isEqualTo(held.centre().with(2, 0));
            assertThat(floor.centre().z())
                    .isBetween(
                            z > 0 ? held.centre().z() : z - 0.2,
                            z > 0 ? held.centre().z() : z);
        }
    }

    @Test
    void theTwoSidesDifferAndShadingIsGentleOnAHeatMap() {
        Material matte = panel(display -> {}).meshes().get(0).material();
        assertThat(Pixels.difference(
                        matte.table(true).at(0.8, 1), matte.table(false).at(0.8, 1)))
                .isGreaterThan(120);
        Sight turnedAway = new Sight(0, true, Vec3.X, Vec3.Z, Vec3.Y);
        for (boolean shaded : List.of(true, false)) {
            Material map = panel(display -> {
                        display.view = View.DIFFERENCE;
                        display.shadedMaps = shaded;
                    })
                    .meshes()
                    .get(0)
                    .material();
            int shown =
                    map.table(true).at(map.column().at(turnedAway), map.row().at(turnedAway));
            assertThat(Pixels.difference(shown, Palette.BLUE_RED.colour(0.5)))
                    .isBetween(shaded ? 100 : 0, shaded ? 240 : 3);
        }
    }

    @Test
    void aPickFindsThePointThatWasProjected() {
        FilmScene scene =
                SMALL.withDisplay(display -> display.view = View.DIFFERENCE).facing();
        for (boolean perspective : List.of(true, false)) {
            Layout layout =
                    Layout.of(Drawn.figure(scene, 16), scene.camera().withPerspective(perspective), 800, 500, 1, "");
            Layout.Cell cell = layout.cellAt(1, 1).orElseThrow();
            Vec3 pixel = cell.projection().toScreen(Saddle.FILM_POINT.plus(new Vec3(1e-7, 2e-7, 0)));
            assertThat(cell.pick(pixel.x(), pixel.y())
                            .orElseThrow()
                            .probe(Fields.HEIGHT)
                            .line())
                    .startsWith("(0.25, 0.25, 0.3882)    gap 0.0132");
            assertThat(cell.pointAt(pixel.x(), pixel.y()).orElseThrow().distanceTo(Saddle.FILM_POINT))
                    .isLessThan(1e-5);
            assertThat(cell.pick(2, 2)).isEmpty();
            assertThat(cell.projection()
                            .onLine(Saddle.FILM_POINT.with(0, 0.9), Vec3.X, pixel.x(), pixel.y())
                            .distanceTo(Saddle.FILM_POINT))
                    .isLessThan(1e-5);
            assertThat(cell.projection().showsClearly(Saddle.FILM_POINT, 10)).isTrue();
            assertThat(cell.projection()
                            .showsClearly(
                                    cell.projection()
                                            .onPlaneThrough(
                                                    Saddle.FILM_POINT,
                                                    cell.bar().centreX(),
                                                    250),
                                    0))
                    .isFalse();
        }
    }
}
