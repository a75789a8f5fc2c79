package dev.soapfilm.io.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.Saddle;
import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.analysis.Quantity;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.analysis.Summary;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LessonTest {
    private static Readings readings(FilmScene scene) {
        Analysis analysis = Analysis.solve(scene);
        return new Readings(
                        Outcome.of(scene, analysis.solution(), 0, 1).withReference(analysis.reference()),
                        scene.display())
                .brief();
    }

    private static String shown(String text, Readings readings) {
        return new Lesson.Page(text, FilmScene.DEFAULT, null).text(readings);
    }

    private static Lesson builtIn(String title) {
        return Lesson.offered().stream()
                .filter(lesson -> lesson.title().startsWith(title))
                .findFirst()
                .orElseThrow()
                .open();
    }

    @Test
    void aSentenceWhoseNumberDoesNotExistGivesWayToTheReason() {
        FilmScene rings = Preset.CATENOID.unframed();
        Readings snapped = readings(Dial.named(rings, "h").at(rings, 1.5));

        assertThat(shown(
                        "See Fig. 1. It has {minimal-area}, where the straight tube has {bilinear-area}. It saves {saving}! {distance} apart, discs have {discs-area}.",
                        snapped))
                .isEqualTo("See Fig. 1. The tube has snapped into two discs. 1.5 apart, discs have 6.28319.");
    }

    @ParameterizedTest
    @EnumSource(Quantity.class)
    void everyNumberIsEitherQuotedOrExplained(Quantity quantity) {
        for (Readings readings : Samples.ALL) {
            assertThat(shown("Before. It is {" + quantity.key() + "} here. After.", readings))
                    .matches(
                            "Before\\. (It is (under )?\\d[\\d.e−]*[%°]?( to [\\d.]+°)? here|(Th|No )[a-z ]+)\\. After\\.");
        }
    }

    /** A film of each kind, and a wire with none. */
    private static final class Samples {
        static final List<Readings> ALL = List.of(
                readings(FilmScene.DEFAULT),
                readings(Preset.TETRAHEDRON.unframed()),
                readings(Preset.GYROID.unframed()),
                readings(FilmScene.DEFAULT
                        .withSolver(new SolverSettings(Method.PAPER, 16, 1))
                        .withBoundary(Tetrahedron.withRoute(Boundary.of(Family.RULED1, 2, 1), Route.ABDC))),
                new Readings(Outcome.refused(FilmScene.DEFAULT, "No."), Display.DEFAULT));
    }

    /** The areas are 3√2 / 2, Surface Evolver's for five edges, and Schwarz's. */
    @Test
    void theTetrahedronIsPoppedDownToThePapersSurfaceAndHoldsABubble() {
        List<Readings> pages = builtIn("Pop a sheet").pages().stream()
                .map(page -> readings(page.scene()))
                .toList();

        assertThat(pages).map(page -> page.of(Quantity.SHEETS)).containsExactly("6", "3", "1", "6", "10", "10");
        assertThat(pages.stream()
                        .limit(4)
                        .mapToDouble(page -> Double.parseDouble(page.of(Quantity.MINIMAL_AREA)))
                        .toArray())
                .containsExactly(
                        new double[] {1.5 * Math.sqrt(2), 1.6447407, Saddle.MINIMAL_AREA, 1.5 * Math.sqrt(2)},
                        within(1e-4));
        assertThat(Double.parseDouble(pages.get(4).of(Quantity.PRESSURE))
                        / Double.parseDouble(pages.get(5).of(Quantity.PRESSURE)))
                .as("the bubble keeps its shape as it grows")
                .isCloseTo(Math.cbrt(0.05 / 0.02), withinPercentage(1));
    }

    /** The band's area is Surface Evolver's. */
    @Test
    void theLessonOnOneSideOpensOnTheBand() {
        Lesson.Page page = builtIn("A film with one side").pages().get(0);
        Readings readings = readings(page.scene());

        assertThat(Double.parseDouble(readings.of(Quantity.MINIMAL_AREA))).isCloseTo(3.7548689, within(1e-4));
        assertThat(new Summary(readings).facts()).containsExactly(Map.entry("Sides", "only one"));
    }

    @Test
    void aVersionThreeLessonOpensWhole() {
        Lesson lesson = Lesson.open(Path.of("src/test/resources/dev/soapfilm/io/lesson/version-3.json"));
        List<FilmScene> scenes = lesson.pages().stream().map(Lesson.Page::scene).toList();

        assertThat(scenes.get(0).boundary().parameters()).isEqualTo(Map.of("h", 0.7));
        assertThat(lesson.pages().get(0).plot()).isEqualTo(PlotKind.PARAMETER);
        assertThat(scenes)
                .map(scene -> scene.boundary().network().edges().size())
                .endsWith(12, 6, 6);
        assertThat(scenes)
                .map(scene -> scene.solver().film())
                .containsExactly(
                        FilmChoice.USUAL,
                        new FilmChoice(2, null, List.of()),
                        FilmChoice.USUAL.then(new FilmChoice.Pop(new Vec3(0.5, 0.5, 0.15))),
                        FilmChoice.USUAL.then(new FilmChoice.Blow(0.04, null)));
        assertThat(scenes.get(3).solver().n()).isEqualTo(16);
        assertThat(scenes.get(3).display().look()).isEqualTo(Look.GLASS);
    }
}
