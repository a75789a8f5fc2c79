package dev.soapfilm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.analysis.plot.PlotChoice;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.analysis.plot.SweepPlot;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.quad.QuadSurface;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the right column says of each kind of film, and which layers and plots it is offered. */
class SummaryTest {
    private static Outcome outcome(FilmScene scene) {
        Analysis analysis = Analysis.solve(scene);
        return Outcome.of(scene, analysis.solution(), 0, 1).withReference(analysis.reference());
    }

    private static Summary summary(Outcome outcome) {
        return new Summary(new Readings(outcome, Display.DEFAULT));
    }

    private static Summary claiming(double area, double estimate) {
        Solution exact = new ExactSolver().solve(Family.RULED2.boundary(1, 1));
        FilmResult film = QuadSurface.of(new Solution(exact.surface(), area, estimate, true, List.of(), ""), List.of());
        return summary(Outcome.of(FilmScene.DEFAULT, film, 0, 1));
    }

    @Test
    void theOpeningSceneHasTwoAreasAndTheSavingWithTheRestInFinePrint() {
        Summary summary = summary(outcome(FilmScene.DEFAULT));

        assertThat(summary.headline()).isEqualTo("1.27926");
        assertThat(summary.facts()).containsExactly(Map.entry("Saddle", "1.28079"), Map.entry("Saving", "0.1193%"));
        assertThat(summary.finePrint())
                .contains(Map.entry("Film area", "1.2792615711710"), Map.entry("Method used", "Newton's"));
    }

    @ParameterizedTest
    @CsvSource({
        "2.856790912, 1e-9, 2.85679",
        "2.856790912, 3e-4, 2.857",
        "1000, 1e-12, 1000.00",
        "0.00123456789, 1e-15, 0.00123457",
        "123456789, 1e-3, 1.23457e8"
    })
    void theHeadlineHasSixDigitsOrAsManyAsTheErrorLeaves(double area, double estimate, String expected) {
        assertThat(claiming(area, estimate).headline()).isEqualTo(expected);
    }

    @Test
    void aFilmIsMeasuredAgainstTheLeastFound() {
        Area least = new Area(2.8284271, 1e-6);

        assertThat(claiming(2.8567909, 1e-6).against(least)).isEqualTo("1.0% more than the least found");
        assertThat(claiming(2.8284281, 1e-6).against(least)).isEqualTo("the least found on this wire");
    }

    @Test
    void aBubbleHasItsVolumeAndPressureAndNoMethodIsNamedByItsKey() {
        Outcome outcome =
                outcome(Preset.TETRAHEDRON.unframed().withFilm(FilmChoice.USUAL.then(new FilmChoice.Blow(0.04, null))));
        Summary summary = summary(outcome);

        assertThat(summary.facts())
                .map(Map.Entry::getKey)
                .containsExactly(
                        "Sheets",
                        "Triple lines",
                        "Between sheets",
                        "Between lines",
                        "Bubble volume",
                        "Bubble pressure");
        assertThat(summary.facts())
                .contains(
                        Map.entry("Sheets", "10"), Map.entry("Triple lines", "10"), Map.entry("Bubble volume", "0.04"));
        // The bubble keeps its shape, so the area that it adds goes as V to the power 2/3.
        assertThat(Double.parseDouble(summary.facts().get(5).getValue()))
                .isCloseTo(2 * (2.3845409 - 1.5 * Math.sqrt(2)) / (3 * 0.04), withinPercentage(0.5));
        assertThat(summary.finePrint()).contains(Map.entry("Method used", "triangles"));
        assertThat(PlotChoice.offered(outcome.analysis()))
                .map(PlotChoice::label)
                .startsWith("Area against r", "Area against d", "Area against V");
        assertThat(Layers.withEffect(outcome.analysis(), Display.DEFAULT, () -> {}))
                .contains(Layer.ANGLES, Layer.FORCES)
                .doesNotContain(Layer.RULINGS, Layer.SECTION, Layer.ISOLINES);
    }

    @Test
    void aCrystalHasNothingToCompareOrPlot() {
        Outcome outcome = outcome(Preset.GYROID.unframed());

        assertThat(summary(outcome).facts()).isEmpty();
        assertThat(PlotChoice.offered(outcome.analysis())).isEmpty();
        assertThat(Layers.withEffect(outcome.analysis(), Display.DEFAULT, () -> {}))
                .doesNotContain(Layer.ANGLES, Layer.FORCES);
    }

    @Test
    void aPlotInTheWindowNamesItsMethodInWords() {
        Analysis analysis = Analysis.solve(FilmScene.DEFAULT.withSolver(
                SolverChoice.DEFAULT.withMethod(Algorithm.PINKALL_POLTHIER).withN(8)));

        assertThat(PlotChoice.of(PlotKind.RESIDUAL)
                        .plots(analysis, Display.DEFAULT, SolveListener.NONE)
                        .get(0)
                        .curves()
                        .get(0)
                        .name())
                .isEqualTo("triangles");
    }

    @Test
    void turningThePlottedDialMovesOnlyTheMark() {
        FilmScene scene = FilmScene.DEFAULT.withSolver(SolverChoice.DEFAULT.withN(8));
        Analysis before = Analysis.solve(scene);
        Plot plot = new PlotChoice(PlotKind.PARAMETER, "r")
                .plots(before, Display.DEFAULT, SolveListener.NONE)
                .get(0);
        BiFunction<String, Double, Optional<Plot>> turned = (dial, value) -> SweepPlot.turned(
                plot, before, Analysis.solve(Dial.named(scene, dial).at(scene, value)));

        Plot moved = turned.apply("r", 2.0).orElseThrow();

        assertThat(moved.curves().subList(0, 2)).isEqualTo(plot.curves().subList(0, 2));
        assertThat(moved.curves().get(2).points()).singleElement().satisfies(mark -> {
            assertThat(mark.x()).isEqualTo(2);
            assertThat(mark.y())
                    .isCloseTo(
                            new ExactSolver()
                                    .solve(Family.RULED2.boundary(2, 1))
                                    .area(),
                            within(1e-4));
        });
        assertThat(turned.apply("r", 3.0)).as("beyond the plot's end").isEmpty();
        assertThat(turned.apply("d", 2.0)).as("another dial").isEmpty();
    }
}
