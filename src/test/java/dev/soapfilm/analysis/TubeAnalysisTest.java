package dev.soapfilm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Drawn;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.film.Section;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.SolveListener;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is shown of two unit rings, against the catenoid r = c cosh(z / c). */
class TubeAnalysisTest {
    /** The larger root of c cosh(0.5 / c) = 1, for rings 1 apart. */
    private static final double NECK = 0.8483379380;

    private static final double AREA = Math.PI * NECK * (1 + NECK * Math.sinh(1 / NECK));

    private static FilmScene rings(double distance) {
        FilmScene scene = Preset.CATENOID.unframed();
        return scene.withBoundary(scene.boundary().withParameters(Map.of("h", distance)))
                .withSolver(SolverChoice.DEFAULT.withN(14));
    }

    private static Outcome outcome(FilmScene scene, int previewN) {
        return Outcome.of(scene, Analysis.solve(scene).solution(), previewN, 0);
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace("%", "").replace('−', '-'));
    }

    @Test
    void theReadingsAreTheCatenoids() {
        Outcome outcome = outcome(rings(1), 0);
        Readings readings = new Readings(outcome, Display.DEFAULT);
        assertThat(number(readings.of(Quantity.MINIMAL_AREA))).isCloseTo(AREA, within(1e-3));
        assertThat(number(readings.of(Quantity.BILINEAR_AREA))).isCloseTo(2 * Math.PI, within(1e-3));
        assertThat(number(readings.of(Quantity.DISCS_AREA))).isCloseTo(2 * Math.PI, within(1e-9));
        assertThat(number(readings.of(Quantity.SAVING))).isCloseTo(100 - 100 * AREA / (2 * Math.PI), within(0.01));
        assertThat(readings.of(Quantity.DISTANCE)).isEqualTo("1");
        assertThat(readings.of(Quantity.EXACT_AREA)).isEqualTo(Readings.NONE);
        assertThat(readings.of(Quantity.FILM_ANGLE)).isEqualTo(Readings.NONE);
        String gap = readings.of(Quantity.LARGEST_GAP);
        assertThat(gap)
                .hasSizeGreaterThan(4)
                .isEqualTo(String.format(Locale.ROOT, "%." + (gap.length() - 2) + "f", 1 - NECK));
        assertThat(outcome.analysis().comparisonName()).isEqualTo("ruled surface");
        assertThat(outcome.needsLargerN()).isFalse();
        assertThat(outcome.exactPending()).isFalse();
        assertThat(outcome.awaitingReference().exactPending()).isTrue();
    }

    @Test
    void aPreviewLeavesTheGapForLater() {
        FilmScene scene = rings(1);
        SolverChoice quick =
                scene.solver().withN(Solvers.previewN(scene.boundary().network(), scene.solver()));
        assertThat(quick.n()).isLessThan(scene.solver().n());
        Readings readings = new Readings(outcome(scene.withSolver(quick), quick.n()), Display.DEFAULT);
        assertThat(readings.of(Quantity.LARGEST_GAP)).isEqualTo("…");
        assertThat(readings.of(Quantity.N)).isEqualTo(String.valueOf(quick.n()));
    }

    @Test
    void thePictureSaysWhenDiscsAreSmallerAndWhenTheTubeHasSnapped() {
        assertThat(Drawn.data(rings(1), 6).notes()).isEmpty();
        assertThat(Drawn.data(rings(1.1), 6).notes()).containsExactly("Two separate discs have less area");
        assertThat(Drawn.data(rings(1.6), 6).notes())
                .containsExactly("No tube exists: the film has snapped into two discs");
    }

    @Test
    void aMeshMethodsErrorIsItsDistanceFromAFinerFilm() {
        FilmScene scene = rings(1).withSolver(SolverChoice.DEFAULT
                        .withMethod(Algorithm.PINKALL_POLTHIER)
                        .withN(6))
                .withDisplay(display -> display.view = View.ERROR);
        Analysis coarse = Analysis.solve(scene.withDisplay(display -> display.view = View.MINIMAL));
        assertThat(coarse.reference()).isNull();
        Analysis analysis = new Analysis(
                scene.boundary(),
                scene.solver(),
                coarse.solution(),
                Analysis.solve(rings(1).withSolver(SolverChoice.DEFAULT.withN(20)))
                        .solution());
        ViewData.PanelData panel =
                ViewData.of(analysis, scene.display(), 8, () -> {}).panels().get(0);
        assertThat(panel.title()).isEqualTo("Distance from a solve at twice the N");
        double largest = 0;
        for (Vertex vertex : panel.surface().whole().vertices()) {
            Vec3 at = vertex.position();
            double height = (at.z() - 0.5) / NECK;
            double off = (Math.hypot(at.x(), at.y()) - NECK * Math.cosh(height)) / Math.cosh(height);
            assertThat(Math.abs(panel.heatMap().values().at(vertex))).isCloseTo(Math.abs(off), within(5e-5));
            largest = Math.max(largest, Math.abs(off));
        }
        assertThat(largest).isGreaterThan(5e-4);
        assertThat(ViewData.of(coarse, scene.display(), 4, () -> {}).notes())
                .containsExactly("The exact surface is not available");
    }

    @Test
    void theReferenceOfAWireIsASolveAtTwiceTheN() {
        FilmScene scene =
                rings(1).withSolver(SolverChoice.DEFAULT.withN(6)).withDisplay(display -> display.view = View.ERROR);
        Analysis analysis = Analysis.solve(scene);
        assertThat(analysis.exact()).isNull();
        assertThat(Math.abs(analysis.reference().area() - AREA))
                .isLessThan(Math.abs(analysis.solution().area() - AREA) / 100);
    }

    @Test
    void theDistancePlotFollowsTheCatenoidToWhereItSnaps() {
        Plot plot = PlotKind.PARAMETER
                .plots(Analysis.solve(rings(1)), Display.DEFAULT, SolveListener.NONE)
                .get(0);
        List<Plot.Point> tube = plot.curves().get(1).points().stream()
                .filter(point -> point.x() < 1.3255)
                .toList();
        for (Plot.Point point : tube) {
            double c = 1;
            for (int k = 0; k < 2000; k++) {
                c = 1 / Math.cosh(point.x() / 2 / c);
            }
            assertThat(point.y()).isCloseTo(Math.PI * c * (point.x() + c * Math.sinh(point.x() / c)), within(1e-4));
        }
        assertThat(tube.get(0).x()).isCloseTo(0.1, within(1e-12));
        assertThat(tube.get(tube.size() - 1).x()).isBetween(1.32, 1.3255);
        List<Plot.Point> discs = plot.curves().get(0).points().stream()
                .filter(point -> point.x() > 1.3255)
                .toList();
        assertThat(discs).isNotEmpty().allSatisfy(point -> assertThat(point.y()).isCloseTo(2 * Math.PI, within(1e-9)));

        assertThat(plot.curves().get(2).points()).singleElement().satisfies(point -> {
            assertThat(point.x()).isCloseTo(1, within(1e-12));
            assertThat(point.y()).isCloseTo(AREA, within(1e-5));
        });
    }

    @Test
    void aCutAlongTheTubeIsACatenary() {
        Display display = Display.DEFAULT.edit(draft -> draft.section = new Section(Section.Direction.V, 0));
        List<Plot> plots = PlotKind.SECTION.plots(Analysis.solve(rings(1)), display, SolveListener.NONE);
        List<Plot.Point> gaps = plots.get(1).curves().get(0).points();
        assertThat(plots.get(1).title()).isEqualTo("Film minus ruled surface");
        assertThat(gaps.get(0).x()).isZero();
        assertThat(gaps.get(gaps.size() - 1).x()).isCloseTo(2 * NECK * Math.sinh(0.5 / NECK), within(1e-4));
        assertThat(Math.abs(gaps.get(gaps.size() / 2).y())).isCloseTo(1 - NECK, within(1e-4));
    }

    @Test
    void plotsAreOfferedWhereTheyHaveAMeaning() {
        assertThat(Stream.of(Preset.REGULAR, Preset.PENTAGON, Preset.CATENOID, Preset.CUBE)
                        .map(preset -> Stream.of(PlotKind.values())
                                .filter(kind -> kind.suits(
                                        Analysis.solve(preset.unframed().withSolver(SolverChoice.DEFAULT.withN(6)))))
                                .map(kind -> kind.key() + (kind.isSlow() ? "!" : ""))
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "residual error! saving section parameter!",
                        "residual error! section",
                        "residual error! section parameter!",
                        "residual error! parameter!");
    }

    @Test
    void bentByARightAngleTheRingsAreHelices() {
        ViewData data = Drawn.data(rings(1).withDisplay(display -> display.bend = 90), 12);
        assertThat(data.notes()).containsExactly("Bent by 90°: the conjugate surface");
        // One turn of the helicoid rises by the length of the catenoid's waist.
        assertThat(Bounds.of(data.wireframe().points()).size().z()).isCloseTo(2 * Math.PI * NECK, within(0.01));
        DrawnFilm film = data.panels().get(0).surface();
        double flat = length(Drawn.data(rings(1), 12).panels().get(0).surface().lines(Layer.RULINGS));
        assertThat(length(film.lines(Layer.RULINGS))).isBetween(0.85 * flat, 1.02 * flat);
    }

    private static double length(List<Segment> lines) {
        return lines.stream()
                .mapToDouble(line -> line.from().distanceTo(line.to()))
                .sum();
    }
}
