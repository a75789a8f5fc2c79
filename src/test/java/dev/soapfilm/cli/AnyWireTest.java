package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import dev.soapfilm.Drawn;
import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.figure.picture.Motion;
import dev.soapfilm.film.Section;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solver.SolveListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Boundaries other than four straight wires, from the options to what is printed, drawn and written. */
class AnyWireTest {
    private static final String RINGS = "-N 12 --curve cos(t),sin(t),0 --curve cos(t),sin(t),";

    @TempDir
    Path folder;

    /** The stable catenoid between rings of radius 1: r = c cosh(z / c), by iterating from c = 1. */
    private static double waist(double distance) {
        double c = 1;
        for (int step = 0; step < 5000; step++) {
            c = 1 / Math.cosh(distance / (2 * c));
        }
        return c;
    }

    private static double catenoidArea(double distance) {
        double c = waist(distance);
        return Math.PI * c * (distance + c * Math.sinh(distance / c));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--preset cube-hexagon|1.9188923567565|harmonic surface|6",
                "--corners 0,0,0;2,0,0;2,2,0;0,2,0 --arc 1=1,0,0.7|4.4091227814337|Coons patch|4",
                "--corners 0,0,0;2m,0,0;2,2,0;0,2,0 --arc 3=100cm,200,70|4.4091227814337|Coons patch|4",
                "--curve cos(t),sin(t),0.5*cos(2*t)|3.8269736664967|harmonic surface|0",
                "--corners 0,0,0;3,0,0;0,4,0|6|harmonic surface|3",
                // Four Bézier arcs with handles of length k = 1/2, each over an area of 1/2 + 3k/5 - 3k²/20.
                "--corners 1,0,0;0,1,0;-1,0,0;0,-1,0 --smooth|3.05|harmonic surface|4"
            })
    void solvePrintsTheReferenceArea(String boundary, double area, String start, int corners) {
        JsonObject json = Cli.line("solve -N 16 --json " + boundary).succeeded().json();
        assertThat(json.get("minimalArea").getAsDouble())
                .isCloseTo(area, within(json.get("errorEstimate").getAsDouble() + 1e-10));
        assertThat(json.get("errorEstimate").getAsDouble()).isLessThan(1e-3);
        assertThat(json.get("startSurface").getAsString()).isEqualTo(start);
        assertThat(json.get("startArea").getAsDouble()).isBetween(area * (1 - 1e-6), area * 1.1);
        assertThat(json.getAsJsonArray("corners")).hasSize(corners);
        assertThat(List.of(
                        json.get("stable").getAsBoolean(),
                        json.get("crossesItself").getAsBoolean()))
                .containsExactly(true, false);
        assertThat(json.keySet()).doesNotContain("bilinearArea", "exactArea", "discsArea");
    }

    @Test
    void aCatenoidHasItsClosedFormsAndPullsItsRingsTogether() {
        JsonObject json = Cli.line("solve --json " + RINGS + 1).succeeded().json();
        assertThat(json.get("minimalArea").getAsDouble()).isCloseTo(catenoidArea(1), within(1e-5));
        assertThat(json.get("startArea").getAsDouble()).isCloseTo(2 * Math.PI, within(1e-5));
        assertThat(json.get("discsArea").getAsDouble()).isCloseTo(2 * Math.PI, within(1e-5));
        assertThat(json.get("largestGap").getAsDouble()).isCloseTo(1 - waist(1), within(1e-3));
        double upwards = 0;
        for (int k = 0; k < json.getAsJsonArray("forces").size(); k++) {
            boolean lower = json.getAsJsonArray("forcesAt")
                            .get(k)
                            .getAsJsonArray()
                            .get(2)
                            .getAsDouble()
                    < 0.5;
            upwards += lower
                    ? json.getAsJsonArray("forces")
                            .get(k)
                            .getAsJsonArray()
                            .get(2)
                            .getAsDouble()
                    : 0;
        }
        assertThat(upwards).isCloseTo(2 * Math.PI * waist(1), within(5e-3));
        assertThat(Cli.line("solve " + RINGS + 1).out())
                .contains(
                        "Ruled surface area     6.283",
                        "Minimal area           5.99",
                        "Area of two discs      6.283",
                        "Pull on stretch 1 ");
    }

    @Test
    void ringsPulledApartOwnUpToTheDiscsAndThenSnap() {
        assertThat(Cli.line("solve " + RINGS + 1.05).succeeded().err()).isEmpty();
        assertThat(Cli.line("solve " + RINGS + 1.06).succeeded().err()).contains("discs");
        Cli snapped = Cli.line("solve " + RINGS + 1.33);
        assertThat(snapped.exitCode()).isEqualTo(3);
        assertThat(snapped.err()).containsIgnoringCase("no tube");
        FilmScene apart = Preset.CATENOID.unframed().withSolver(SolverChoice.DEFAULT.withN(12));
        ViewData discs = Drawn.data(apart.withBoundary(apart.boundary().withParameters(Map.of("h", 1.4))), 8);
        assertThat(discs.notes()).containsExactly("No tube exists: the film has snapped into two discs");
        assertThat(discs.panels().get(0).surface().whole().vertices())
                .allMatch(vertex -> Math.abs(Math.abs(vertex.position().z() - 0.7) - 0.7) < 1e-9);
        assertThat(Drawn.data(apart.withBoundary(apart.boundary().withParameters(Map.of("h", 1.2))), 8)
                        .notes())
                .containsExactly("Two separate discs have less area");
    }

    @Test
    void theViewsOfACatenoidHoldItsClosedForms() {
        double c = waist(1);
        FilmScene scene = Preset.CATENOID
                .unframed()
                .withSolver(SolverChoice.DEFAULT.withN(12))
                .withDisplay(display -> display.subject = Subject.MINIMAL);
        Map<View, ToDoubleFunction<Vec3>> expected = Map.of(
                View.GAUSSIAN_CURVATURE, at -> c * c / Math.pow(at.with(2, 0).length(), 4),
                View.DIFFERENCE, at -> 1 - c * Math.cosh((at.z() - 0.5) / c),
                View.ERROR, at -> 0);
        expected.forEach((view, size) -> {
            ViewData.PanelData panel = Drawn.data(scene.withDisplay(display -> display.view = view), 6)
                    .panels()
                    .get(0);
            assertThat(panel.surface().whole().vertices()).allSatisfy(vertex -> assertThat(
                            Math.abs(panel.heatMap().values().at(vertex)))
                    .isCloseTo(
                            size.applyAsDouble(vertex.position()),
                            within(view == View.GAUSSIAN_CURVATURE ? 0.05 : 1e-3)));
        });
        assertThat(Drawn.data(scene.withDisplay(display -> display.view = View.ALL), 4)
                        .panels())
                .map(ViewData.PanelData::title)
                .contains("Ruled surface", "Film minus ruled surface");
    }

    @Test
    void theSectionOfASaddleRingStaysBetweenItsWires() {
        FilmScene scene = Preset.SADDLE_RING
                .unframed()
                .withSolver(SolverChoice.DEFAULT.withN(12))
                .withDisplay(display -> display.section = new Section(Section.Direction.U, 0));
        List<Plot.Point> film = PlotKind.SECTION
                .plots(Analysis.solve(scene), scene.display(), SolveListener.NONE)
                .get(0)
                .curves()
                .get(1)
                .points();
        // By symmetry the film passes through the origin, and the cut is longer than the ring is wide.
        assertThat(film.get(32).y()).isCloseTo(0, within(1e-6));
        assertThat(film.get(64).x())
                .isBetween(2.0 - 1e-6, 2.4)
                .isCloseTo(2 * film.get(32).x(), within(1e-6));
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"sail", "enneper", "two-squares"})
    void everyViewLayerLookAndFileWorks(String preset) throws IOException {
        for (View view : View.values()) {
            Cli.line(
                            "render -N 12 --size 90x70 --caption --look soap --exaggerate 2 --layers rulings,grid,isolines,section,forces,floor --preset "
                                    + preset + " --view " + view.key() + " -o",
                            folder.resolve("a.png"))
                    .succeeded();
            assertThat(SceneFile.open(folder.resolve("a.png")).boundary())
                    .isEqualTo(Keyed.parse(Preset.class, "preset", preset)
                            .unframed()
                            .boundary());
        }
        // A sweep needs a parameter, which not every wire has.
        for (Motion motion : EnumSet.complementOf(EnumSet.of(Motion.SWEEP))) {
            Cli.line(
                            "animate -N 12 --size 40x30 --seconds 1 --fps 3 --preset " + preset + " --motion "
                                    + motion.key() + " -o",
                            folder.resolve("a.gif"))
                    .succeeded();
        }
        // Our own mesh, read back by its rim, is nearly the same boundary.
        Cli.line("export -N 12 --resolution 48 --preset " + preset + " -o", folder.resolve("a.obj"))
                .succeeded();
        assertThat(Cli.line("solve -N 12 --json", folder.resolve("a.obj"))
                        .succeeded()
                        .json()
                        .get("minimalArea")
                        .getAsDouble())
                .isCloseTo(
                        Cli.line("solve -N 12 --json --preset", preset)
                                .json()
                                .get("minimalArea")
                                .getAsDouble(),
                        withinPercentage(0.05));
        Cli.line("export -N 12 --resolution 16 --thickness 0.03 --preset " + preset + " -o", folder.resolve("a.stl"))
                .succeeded();
    }

    @Test
    @Tag("slow")
    void aFileOfThousandsOfPointsIsASmoothLoopThatASceneKeeps() throws IOException {
        Path points = Files.writeString(
                folder.resolve("ring.csv"),
                "x,y,z\n"
                        + IntStream.range(0, 3000)
                                .mapToDouble(k -> 2 * Math.PI * k / 3000)
                                .mapToObj(t -> Math.cos(t) + "," + Math.sin(t) + "," + 0.5 * Math.cos(2 * t) + "\n")
                                .collect(Collectors.joining()));
        assertThat(Cli.line("solve --json", points)
                        .succeeded()
                        .json()
                        .get("minimalArea")
                        .getAsDouble())
                .isCloseTo(3.8269736664967, within(1e-7));
        Cli.line("render -N 8 --size 40x30 -o", folder.resolve("a.png"), points).succeeded();
        assertThat(SceneFile.open(folder.resolve("a.png")).boundary().describe())
                .isEqualTo("a loop of 3000 points");
    }

    @Test
    void aFormulaSurvivesInAPictureAsItWasTyped() {
        Cli.line("render -N 8 --size 20x20 --curve cos(t),sin(t),cos(2*t)/π -o", folder.resolve("a.png"))
                .succeeded();
        assertThat(SceneFile.open(folder.resolve("a.png")).boundary().describe())
                .isEqualTo("(cos(t),sin(t),cos(2*t)/π)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--curve cos(t),sin(t),t|open",
                "--curve cos(t),sin(t),ln(cos(t))|finite",
                "--curve sin(2*t),sin(t),0|crosses",
                "--preset pentagon --arc 6=0,0,0|no edge 6",
                "--preset pentagon --arc 0=0,0,0|no edge 0",
                "--arc 1|must be written like",
                "--arc 1=0,0,0;1,1,1|one point",
                "--arc 1=1,0,0 --arc 1=2,0,0|two arcs",
                "--arc 1=1,0,0 --smooth|do not go together",
                "--preset pentagon --method exact|four straight wires only",
                "--preset pentagon --area-rules|four straight wires",
                RINGS + "1 --method newton --corners 0,0,2;1,0,2;0,1,2|one loop or two",
                RINGS + "1 -r 2|one way only"
            })
    void aBadWireGetsOneLineThatNamesTheCause(String boundary, String cause) {
        Cli run = Cli.line("solve " + boundary);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }
}
