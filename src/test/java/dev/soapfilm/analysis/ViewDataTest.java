package dev.soapfilm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.Drawn;
import dev.soapfilm.Saddle;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each view and layer holds, on the regular boundary, against {@link Saddle}. */
class ViewDataTest {
    private static final int CELLS = 8;

    /** The vertex over x = y = 1/4. */
    private static final int QUARTER = 2 * (CELLS + 1) + 2;

    private static ViewData data(Consumer<Display.Draft> change) {
        return Drawn.data(
                FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(16)).withDisplay(change), CELLS);
    }

    private static ViewData.PanelData panel(Consumer<Display.Draft> change) {
        return data(change).panels().get(0);
    }

    private static double value(ViewData.PanelData panel, int vertex) {
        return panel.heatMap().values().at(panel.surface().whole().vertices().get(vertex));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "BILINEAR|BOTH|Saddle (bilinear patch)=COMPARISON",
                "MINIMAL|BOTH|Soap film (minimal surface)=FILM",
                "DIFFERENCE|BOTH|Film minus saddle=FILM distance",
                "MEAN_CURVATURE|BOTH|Mean curvature of the saddle=COMPARISON H; Mean curvature of the film=FILM H",
                "MEAN_CURVATURE|MINIMAL|Mean curvature of the film=FILM H",
                "GAUSSIAN_CURVATURE|BILINEAR|Gaussian curvature of the saddle=COMPARISON K",
                "OVERLAY|BOTH|Film (blue) and saddle (amber)=FILM under COMPARISON",
                "ERROR|BOTH|Distance from the exact surface=FILM distance",
                "ALL|BOTH|Saddle (bilinear patch)=COMPARISON; Soap film (minimal surface)=FILM; Film minus saddle=FILM distance; Mean curvature of the saddle=COMPARISON H"
            })
    void eachViewHasItsPanels(View view, Subject subject, String expected) {
        List<ViewData.PanelData> panels = data(display -> {
                    display.view = view;
                    display.subject = subject;
                })
                .panels();
        assertThat(panels.stream()
                        .map(panel -> panel.title() + "=" + panel.surface().role()
                                + (panel.heatMap() == null
                                        ? ""
                                        : " " + panel.heatMap().scale().title())
                                + (panel.overlay() == null
                                        ? ""
                                        : " under " + panel.overlay().role()))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(expected);
        assertThat(panels).allSatisfy(panel -> assertThat(
                        panel.surface().single().position(QUARTER).z())
                .isCloseTo(panel.surface().role() == Role.FILM ? Saddle.FILM_POINT.z() : 0.375, within(1e-8)));
    }

    @Test
    void theGapHasItsValueSignAndRange() {
        ViewData.PanelData distance = panel(display -> display.view = View.DIFFERENCE);
        assertThat(value(distance, QUARTER)).isCloseTo(Saddle.distance(Saddle.FILM_POINT), within(1e-8));
        assertThat(value(distance, QUARTER + 4)).isCloseTo(-Saddle.distance(Saddle.FILM_POINT), within(1e-8));
        assertThat(distance.heatMap().scale())
                .isEqualTo(new ColourScale("distance", Palette.BLUE_RED, -0.015, 0.015, 0.005, false));
        ViewData.PanelData half = panel(display -> {
            display.view = View.DIFFERENCE;
            display.gap = GapMeasure.HEIGHT;
            display.morph = 0.25;
        });
        assertThat(value(half, QUARTER)).isCloseTo((Saddle.FILM_POINT.z() - 0.375) / 4, within(1e-8));
        assertThat(half.heatMap().scale())
                .isEqualTo(new ColourScale("height", Palette.BLUE_RED, -0.015, 0.015, 0.005, false));
    }

    @Test
    void curvaturesHaveTheirValuesAndRanges() {
        List<ViewData.PanelData> mean =
                data(display -> display.view = View.MEAN_CURVATURE).panels();
        assertThat(value(mean.get(0), QUARTER + 5)).isCloseTo(Saddle.meanCurvature(0.25, 0.875), within(1e-13));
        assertThat(value(mean.get(1), QUARTER)).isCloseTo(0, within(1e-5));
        assertThat(mean)
                .map(panel -> panel.heatMap().scale())
                .containsOnly(new ColourScale("H", Palette.PURPLE_ORANGE, -0.4, 0.4, 0.1, false));
        assertThat(data(display -> {
                            display.view = View.MEAN_CURVATURE;
                            display.sharedScale = false;
                        })
                        .panels()
                        .get(1)
                        .heatMap()
                        .scale()
                        .high())
                .isBetween(1e-9, 1e-3);
        List<ViewData.PanelData> gaussian =
                data(display -> display.view = View.GAUSSIAN_CURVATURE).panels();
        assertThat(value(gaussian.get(0), QUARTER)).isCloseTo(Saddle.gaussianCurvature(0.25, 0.25), within(1e-13));
        // At the centre of Schwarz's patch K = -1/κ², with κ = 1/K(1/4) at this size.
        assertThat(value(gaussian.get(1), 40)).isCloseTo(-Math.pow(1.685750354812596, 2), within(1e-5));
        assertThat(gaussian)
                .map(panel -> List.of(
                        panel.heatMap().scale().low(), panel.heatMap().scale().high()))
                .containsOnly(List.of(-4.0, 0.0));
    }

    @Test
    void theErrorIsTheDistanceFromTheKnownPoint() {
        FilmScene scene = FilmScene.DEFAULT
                .withSolver(SolverSettings.DEFAULT.withN(4))
                .withDisplay(display -> display.view = View.ERROR);
        ViewData.PanelData panel = Drawn.data(scene, CELLS).panels().get(0);
        Vertex vertex = panel.surface().single().vertices().get(QUARTER);
        double expected = vertex.position().minus(Saddle.FILM_POINT).dot(vertex.normal());
        assertThat(value(panel, QUARTER)).isCloseTo(expected, withinPercentage(1));
        assertThat(panel.heatMap().scale().high()).isBetween(Math.abs(expected), 30 * Math.abs(expected));
        ViewData without = ViewData.of(
                new Analysis(
                        scene.boundary(), scene.solver(), Analysis.solve(scene).solution(), null),
                scene.display(),
                CELLS,
                () -> {});
        assertThat(without.notes()).containsExactly("The exact surface is not available");
        assertThat(without.panels().get(0).heatMap()).isNull();
    }

    @Test
    void turnedCopiesChangeTheSignOfHButNotOfK() {
        for (View view : List.of(View.MEAN_CURVATURE, View.GAUSSIAN_CURVATURE)) {
            ViewData data = data(display -> {
                display.view = view;
                display.periodic = 1;
            });
            assertThat(data.copies()).isEqualTo(5);
            assertThat(data.copyWires()).hasSize(20);
            ViewData.PanelData panel = data.panels().get(0);
            double[] expected = new double[5];
            Arrays.setAll(
                    expected,
                    copy -> view == View.GAUSSIAN_CURVATURE
                            ? Saddle.gaussianCurvature(0.25, 0.25)
                            : (copy == 0 ? 1 : -1) * Saddle.meanCurvature(0.25, 0.25));
            assertThat(panel.surface().whole().vertices().stream()
                            .filter(vertex -> vertex.sample() == QUARTER)
                            .mapToDouble(panel.heatMap().values()::at)
                            .toArray())
                    .containsExactly(expected, within(1e-13));
        }
    }

    @Test
    void linesLieWhereTheirLayersSay() {
        DrawnFilm saddle = panel(display -> {
                    display.view = View.BILINEAR;
                    display.layers.addAll(List.of(Layer.GRID, Layer.SECTION));
                })
                .surface();
        assertThat(constantXs(saddle.lines(Layer.RULINGS)))
                .containsExactly(IntStream.range(1, 8).mapToDouble(k -> k / 8.0).toArray(), within(1e-14));
        assertThat(constantXs(saddle.lines(Layer.GRID)))
                .containsExactly(
                        IntStream.range(1, 16)
                                .mapToDouble(k -> (1 - Math.cos(Math.PI * k / 16)) / 2)
                                .toArray(),
                        within(1e-14));
        assertThat(saddle.lines(Layer.SECTION))
                .isNotEmpty()
                .allSatisfy(piece -> assertThat(piece.to().y()).isCloseTo(0.25, within(1e-14)));
        assertThat(saddle.lines().values().stream().flatMap(List::stream).map(Segment::to))
                .allSatisfy(at -> assertThat(at.z()).isCloseTo(Saddle.z(at.x(), at.y()), within(1e-14)));
        DrawnFilm bare = panel(display -> display.layers.clear()).surface();
        assertThat(bare.lines()).isEmpty();
        assertThat(bare.forces()).isEmpty();
        assertThat(bare.probe()).isNull();
    }

    private static double[] constantXs(List<Segment> segments) {
        return segments.stream()
                .filter(piece -> piece.from().y() == 0 && piece.to().y() > 0)
                .mapToDouble(piece -> piece.from().x())
                .toArray();
    }

    @Test
    void isolinesFollowTheNumbersOfTheBar() {
        FilmScene scene = FilmScene.DEFAULT.withDisplay(display -> display.view = View.MEAN_CURVATURE);
        ViewData.PanelData panel = Drawn.data(scene, 32).panels().get(0);
        assertThat(panel.heatMap().isolines(panel.surface().whole()).stream()
                        .map(piece -> Math.round(50
                                * Saddle.meanCurvature(
                                        piece.from().x(), piece.from().y())))
                        .distinct())
                .containsExactlyInAnyOrder(-15L, -10L, -5L, 5L, 10L, 15L);
    }

    @Test
    void notesOwnUpToAllThatIsNotTheTrueFilm() {
        assertThat(data(display -> {
                            display.morph = 0.5;
                            display.step = 1;
                        })
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).isEqualTo("50% of the way from saddle to film"),
                        note -> assertThat(note).matches("Step 1 of [2-6]"));
        assertThat(data(display -> display.step = 99).notes()).isEmpty();
        assertThat(Drawn.data(FilmScene.DEFAULT.withSolver(new SolverSettings(Method.PAPER, 16, 1)), CELLS)
                        .notes())
                .containsExactly("Not converged");
        assertThat(Drawn.data(
                                FilmScene.DEFAULT
                                        .withBoundary(Boundary.of(Family.RULED2, 2, 1))
                                        .withDisplay(display -> display.periodic = 2),
                                CELLS)
                        .notes())
                .singleElement()
                .asString()
                .contains("first ring");
        ViewData nothing = ViewData.of(
                new Analysis(Boundary.DEFAULT, SolverChoice.DEFAULT, null, null), Display.DEFAULT, CELLS, () -> {});
        assertThat(nothing.panels()).isEmpty();
        assertThat(nothing.notes()).containsExactly("These wires span no surface");
    }

    @Test
    void samplingStopsWhenNobodyWaits() {
        assertThatThrownBy(() -> ViewData.of(Analysis.solve(FilmScene.DEFAULT), Display.DEFAULT, 500, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
