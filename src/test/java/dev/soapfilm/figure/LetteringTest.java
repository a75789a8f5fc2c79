package dev.soapfilm.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Drawn;
import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.Recorder;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.plot.PlotPainter;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.Wireframe;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LetteringTest {
    private static final FilmScene SMALL = FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(8));

    private static Layout layout(FilmScene scene, double width, double height) {
        return Layout.of(Drawn.figure(scene, 4), scene.camera(), width, height, 1.25, "");
    }

    private static Recorder lettering(Layout layout) {
        return Recorder.of(painter -> new Lettering(painter, layout).paint());
    }

    @ParameterizedTest
    @CsvSource({"900, 600", "500, 800"})
    void eachNumberOfABarStandsAtItsValue(double width, double height) {
        Recorder drawn = lettering(layout(SMALL.withDisplay(display -> display.view = View.DIFFERENCE), width, height));
        Box bar = drawn.ramps.get(0);
        for (Map.Entry<String, Double> number :
                Map.of("−0.01", 1 / 6.0, "0", 0.5, "0.01", 5 / 6.0).entrySet()) {
            Box at = drawn.text(number.getKey()).box();
            assertThat(
                            width > height
                                    ? (bar.bottom() - at.centreY()) / bar.height()
                                    : (at.centreX() - bar.x()) / bar.width())
                    .isCloseTo(number.getValue(), within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = View.class,
            names = {"MINIMAL", "DIFFERENCE", "MEAN_CURVATURE", "ALL"})
    void noLetterCoversAnotherOrABarFromAnySide(View view) {
        Random random = new Random(3);
        for (int trial = 0; trial < 6; trial++) {
            Quadrilateral corners = (trial % 2 == 0 ? RandomBoundaries.CUBE : RandomBoundaries.SHORT_EDGE).next(random);
            FilmScene scene = SMALL.withBoundary(Boundary.of(corners))
                    .withDisplay(display -> display.view = view)
                    .fitted();
            Figure figure = Drawn.figure(scene, 4);
            for (int turn = 0; turn < 8; turn++) {
                Camera camera = scene.camera()
                        .from(360 * random.nextDouble(), random.nextDouble(-80, 80))
                        .fitted(scene.extent());
                Layout layout = Layout.of(figure, turn % 2 == 0 ? camera : camera.panned(-0.9, 0), 760, 560, 1, "");
                Recorder drawn = lettering(layout);
                List<Recorder.Text> letters = drawn.texts.stream()
                        .filter(text -> text.text().matches("[A-D]"))
                        .toList();
                if (turn % 2 == 0) {
                    assertThat(letters).hasSizeBetween(cornersWithin(10, layout), cornersWithin(20, layout));
                }
                for (Recorder.Text letter : letters) {
                    assertThat(drawn.texts.stream().filter(other -> other.box().overlap(letter.box()) > 0))
                            .containsExactly(letter);
                    assertThat(drawn.ramps).allMatch(bar -> bar.overlap(letter.box()) == 0);
                }
            }
        }
    }

    /** How many corners, in all panels, lie less than this many pixels behind what a ray through them meets first. */
    private static int cornersWithin(double depth, Layout layout) {
        int count = 0;
        for (Layout.Cell cell : layout.cells()) {
            for (Wireframe.Corner corner : layout.figure().wireframe().corners()) {
                Vec3 at = cell.projection().toScreen(corner.position());
                double before = cell.pointAt(at.x(), at.y())
                        .map(hit -> cell.projection().toScreen(hit).z() - at.z())
                        .orElse(0.0);
                count += before < depth ? 1 : 0;
            }
        }
        return count;
    }

    @ParameterizedTest
    @CsvSource({"MATTE, ABCEFGH", "GLASS, ABCDEFGH"})
    void aCornerBehindTheFilmKeepsItsLetterOnlyIfTheFilmIsClear(Look look, String expected) {
        FilmScene cube = Preset.CUBE
                .scene()
                .withSolver(SolverSettings.DEFAULT.withN(8))
                .withDisplay(display -> display.look = look);
        // D lies straight behind the middle of the cube from here.
        FilmScene scene = cube.withCamera(cube.camera().from(-52, 24)).fitted();
        assertThat(lettering(layout(scene, 900, 600)).texts.stream()
                        .map(Recorder.Text::text)
                        .filter(text -> text.matches("[A-Z]"))
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @Test
    void plateausAnglesAreDrawnWhereTheyAreMeasured() {
        FilmScene scene = Preset.TETRAHEDRON.scene().withDisplay(display -> {
            display.look = Look.GLASS;
            display.layers.clear();
            display.layers.add(Layer.ANGLES);
        });
        Layout layout = layout(scene, 900, 700);
        Recorder drawn = lettering(layout);
        assertThat(drawn.texts.stream().map(Recorder.Text::text).filter(text -> text.endsWith("°")))
                .containsExactly("109.47°", "120°", "120°");
        // The four lines meet at the centre of the regular tetrahedron, and run from there to its corners.
        Function<Vec3, Vec3> pixel =
                point -> layout.cells().get(0).projection().toScreen(point).with(2, 0);
        Vec3 centre = pixel.apply(new Vec3(0.5, 0.5, 0.5));
        List<Vec3> arms = drawn.lines.stream()
                .map(Recorder.Mark::points)
                .filter(points -> points.size() == 3)
                .findFirst()
                .orElseThrow();
        assertThat(arms.get(1).distanceTo(centre)).isLessThan(0.1);
        for (Vec3 end : List.of(arms.get(0), arms.get(2))) {
            assertThat(layout.figure().wireframe().corners())
                    .anyMatch(corner -> pixel.apply(corner.position())
                                    .minus(centre)
                                    .unit()
                                    .distanceTo(end.minus(centre).unit())
                            < 1e-3);
        }
    }

    @Test
    void thousandsOfCornersAreNamedOnlyWhereTheyStandApart() {
        List<Vec3> ring = IntStream.range(0, 2000)
                .mapToObj(k -> new Vec3(Math.cos(k * Math.PI / 1000), Math.sin(k * Math.PI / 1000), 0))
                .toList();
        Wireframe wireframe = new Wireframe(
                IntStream.range(0, 2000)
                        .mapToObj(k -> new Wireframe.Corner("P" + k, ring.get(k)))
                        .toList(),
                List.of(ring),
                List.of());
        Figure figure = Figure.of(
                new ViewData(wireframe, 1, List.of(), List.of(), List.of()),
                SMALL.display().edit(display -> display.layers.clear()),
                Theme.LIGHT);
        Function<Camera, List<Recorder.Text>> texts =
                camera -> lettering(Layout.of(figure, camera, 900, 600, 1, "")).texts;
        assertThat(texts.apply(new Camera(-90, 90, Vec3.ZERO, 1.2, false))).isEmpty();
        List<Recorder.Text> close = texts.apply(new Camera(-90, 90, ring.get(500), 0.01, false));
        assertThat(close).map(Recorder.Text::text).contains("P499", "P500", "P501");
    }

    @Test
    void eachLetterIsNearestToItsOwnCornerWhateverTheRoute() {
        FilmScene scene = SMALL.withBoundary(Tetrahedron.withRoute(Boundary.DEFAULT, Route.ACBD));
        Layout layout = layout(scene, 900, 600);
        List<Vec3> corners = List.of(Vec3.ZERO, new Vec3(1, 0, 1), new Vec3(1, 1, 0), new Vec3(0, 1, 1));
        for (int k = 0; k < 4; k++) {
            Box letter = lettering(layout).text("ABCD".substring(k, k + 1)).box();
            Vec3 corner = layout.cells().get(0).projection().toScreen(corners.get(k));
            assertThat(Math.hypot(corner.x() - letter.centreX(), corner.y() - letter.centreY()))
                    .isBetween(15.0, 35.0);
        }
    }

    @Test
    void theAxesPointTheWayThatTheCameraSeesThem() {
        Recorder drawn = lettering(layout(SMALL.withCamera(SMALL.camera().from(-90, 0)), 900, 600));
        Function<Integer, Vec3> arm = axis -> drawn.lines.stream()
                .filter(line -> line.colour() == Theme.axisColour(axis))
                .map(line -> line.points().get(1).minus(line.points().get(0)).unit())
                .findFirst()
                .orElseThrow();
        assertThat(arm.apply(0).distanceTo(Vec3.X)).isLessThan(1e-9);
        assertThat(arm.apply(2).distanceTo(Vec3.Y.times(-1))).isLessThan(1e-9);
        assertThat(lettering(layout(SMALL.withDisplay(display -> display.layers.clear()), 900, 600)).texts)
                .map(Recorder.Text::text)
                .doesNotContain("x");
    }

    @Test
    void aPlotsPointsStandAtTheNumbersOfItsAxes() {
        Plot plot = new Plot(
                "Title",
                new Plot.Axis("across", false),
                new Plot.Axis("up", true),
                List.of(new Plot.Curve(
                        "one",
                        Theme.GREEN,
                        true,
                        List.of(new Plot.Point(0, 1e-6), new Plot.Point(40, 1e-2), new Plot.Point(50, 0)))));
        PlotPainter painter = new PlotPainter(plot, new Box(10, 20, 400, 300), 1.5);
        Recorder drawn = Recorder.of(on -> painter.paint(on, Theme.LIGHT));
        assertThat(drawn.discs).hasSize(2);
        Vec3 dot = drawn.discs.get(1).points().get(0);
        assertThat(dot.x()).isCloseTo(drawn.text("40").box().centreX(), within(1e-9));
        assertThat(dot.y()).isCloseTo(drawn.text("1e−2").box().centreY(), within(1e-9));
        assertThat(painter.valueAt(dot.x(), dot.y()).x()).isCloseTo(40, within(1e-9));
        assertThat(painter.valueAt(dot.x(), dot.y()).y()).isCloseTo(1e-2, within(1e-12));
    }
}
