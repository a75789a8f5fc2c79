package dev.soapfilm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.Saddle;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Pin;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.quad.QuadSurface;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers of the results panel, the lessons, the probe and the caption. */
class ReadingsTest {
    private static final Quadrilateral REGULAR = Family.RULED2.boundary(1, 1);
    private static final Solution WEIERSTRASS = new ExactSolver().solve(REGULAR);
    private static final FilmResult EXACT = QuadSurface.of(WEIERSTRASS, List.of());

    private static FilmResult claiming(double area, double estimate) {
        return QuadSurface.of(new Solution(WEIERSTRASS.surface(), area, estimate, true, List.of(), ""), List.of());
    }

    private static Outcome outcome(int n) {
        FilmScene scene = FilmScene.DEFAULT.withSolver(SolverChoice.DEFAULT.withN(n));
        return Outcome.of(scene, Analysis.solve(scene).solution(), 0, 1);
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace('−', '-'));
    }

    @ParameterizedTest
    @CsvSource({
        "BILINEAR_AREA, 1.28078927527340",
        "MINIMAL_AREA, 1.2792615711710",
        "SHOWN_AREA, 1.2792615711710",
        "SAVING, 0.1193%",
        "LARGEST_GAP, 0.01144",
        "N, 20",
        "EXAGGERATION, 1",
        "COPIES, 1",
        "TRUE_ERROR, …"
    })
    void theRegularFilmReadsAsItShould(Quantity quantity, String expected) {
        assertThat(new Readings(outcome(20), Display.DEFAULT).of(quantity)).isEqualTo(expected);
    }

    @Test
    void readingsFollowTheDisplay() {
        Outcome outcome = outcome(20);
        Readings readings = new Readings(outcome, Display.DEFAULT.edit(display -> {
            display.gap = GapMeasure.HEIGHT;
            display.step = 0;
            display.periodic = 2;
            display.exaggeration = 7.5;
        }));
        assertThat(number(readings.of(Quantity.LARGEST_GAP))).isCloseTo(0.014955, within(1e-5));
        assertThat(readings.of(Quantity.SHOWN_AREA)).startsWith("1.2807892752");
        assertThat(readings.of(Quantity.COPIES)).isEqualTo("17");
        assertThat(readings.of(Quantity.EXAGGERATION)).isEqualTo("7.5");
        assertThat(readings.of(Quantity.STEPS))
                .isEqualTo(
                        String.valueOf(outcome.analysis().solution().iterates().size() - 1));
        assertThat(number(readings.of(Quantity.RESIDUAL))).isBetween(1e-3, 0.1);
        assertThat(number(new Readings(outcome, Display.DEFAULT).of(Quantity.RESIDUAL)))
                .isLessThan(1e-11);
    }

    @Test
    void theTrueErrorIsTheDistanceFromTheClosedFormAndSetsTheDigits() {
        Outcome coarse = outcome(4);
        double error = coarse.film().orElseThrow().area() - Saddle.MINIMAL_AREA;
        Readings known = new Readings(coarse.withReference(EXACT), Display.DEFAULT);
        assertThat(number(known.of(Quantity.TRUE_ERROR))).isCloseTo(error, withinPercentage(5));
        assertThat(number(known.of(Quantity.ERROR_ESTIMATE))).isBetween(error, 100 * error);
        assertThat(new Readings(outcome(20).withReference(EXACT), Display.DEFAULT).of(Quantity.TRUE_ERROR))
                .matches("under \\de−14");
        FilmResult loose = claiming(Saddle.MINIMAL_AREA + 3e-7, 0.05);
        Readings checked =
                new Readings(Outcome.of(FilmScene.DEFAULT, loose, 0, 1).withReference(EXACT), Display.DEFAULT);
        assertThat(List.of(checked.of(Quantity.SAVING), checked.of(Quantity.EXACT_AREA)))
                .containsExactly("0.1193%", "1.2792615711710");
        assertThat(Results.minimalArea(loose, null)).isEqualTo("1.3");
        assertThat(Results.minimalArea(loose, EXACT)).isEqualTo("1.279262");
        assertThat(Results.saving(new Area(Saddle.BILINEAR_AREA, 0), loose)).isEqualTo("under 8%");
        assertThat(Results.gap(0.123456, claiming(1, 1e-6), 1)).isEqualTo("0.123");
    }

    @Test
    void anOutcomeKnowsWhatItAnswersAndWhenNIsTooSmall() {
        Outcome fine = outcome(32);
        assertThat(fine.answers(FilmScene.DEFAULT)).isTrue();
        assertThat(outcome(20).answers(FilmScene.DEFAULT)).isFalse();
        assertThat(fine.answers(FilmScene.DEFAULT.withBoundary(Boundary.of(Family.RULED1, 1, 1))))
                .isFalse();
        Outcome preview = Outcome.of(FilmScene.DEFAULT, fine.analysis().solution(), 12, 1);
        assertThat(preview.answers(FilmScene.DEFAULT)).isFalse();
        assertThat(new Readings(preview, Display.DEFAULT).of(Quantity.N)).isEqualTo("12");
        assertThat(Outcome.placeholder(FilmScene.DEFAULT).answers(FilmScene.DEFAULT))
                .isFalse();
        Outcome refused = Outcome.refused(FilmScene.DEFAULT, "No.");
        assertThat(refused.answers(FilmScene.DEFAULT)).isTrue();
        assertThat(new Readings(refused, Display.DEFAULT).of(Quantity.SAVING)).isEqualTo(Readings.NONE);
        assertThat(outcome(4).needsLargerN())
                .as("while the exact area is awaited")
                .isFalse();
        assertThat(outcome(4).withReference(EXACT).needsLargerN()).isTrue();
        assertThat(outcome(8).withReference(EXACT).needsLargerN()).isFalse();

        assertThat(outcome(4).withReference(null).needsLargerN()).isTrue();
        assertThat(new Readings(fine.withReference(null), Display.DEFAULT).of(Quantity.TRUE_ERROR))
                .isEqualTo(Readings.NONE);
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.25", "0.1, 0.8", "0.95, 0.6"})
    void theProbeReadsTheSaddlesClosedForms(double x, double y) {
        Display display = Display.DEFAULT.edit(draft -> draft.probe = new Uv(2 * x - 1, 2 * y - 1));
        Probe probe = outcome(4).analysis().probe(Role.COMPARISON, display).orElseThrow();
        double h = Saddle.meanCurvature(x, y);
        double k = Saddle.gaussianCurvature(x, y);
        assertThat(probe.position()).isEqualTo("(" + x + ", " + y + ", " + (float) Saddle.z(x, y) + ")");
        assertThat(probe.gap()).isEqualTo("0");
        assertThat(number(probe.meanCurvature())).isCloseTo(h, withinPercentage(0.5));
        assertThat(number(probe.gaussianCurvature())).isCloseTo(k, withinPercentage(0.5));
        assertThat(Stream.of(probe.principalCurvatures().split(" and ", -1))
                        .mapToDouble(ReadingsTest::number)
                        .toArray())
                .containsExactly(new double[] {h + Math.sqrt(h * h - k), h - Math.sqrt(h * h - k)}, within(1e-3));
    }

    @Test
    void theProbeGivesNoGapWhereThereIsNothingToCompareWith() {
        Display display = Display.DEFAULT.edit(draft -> draft.probe = new Pin.Near(new Vec3(0.5, 0.5, 0.2)));
        Probe probe = Analysis.solve(Preset.TETRAHEDRON.unframed())
                .probe(Role.FILM, display)
                .orElseThrow();
        assertThat(probe.line()).contains("H 0").doesNotContain("gap");
    }

    @Test
    void theProbeReadsTheFilmsKnownPoint() {
        Analysis analysis = new Analysis(Boundary.DEFAULT, SolverChoice.DEFAULT, EXACT, null);
        Display display = Display.DEFAULT.edit(draft -> draft.probe = new Uv(-0.5, -0.5));
        Probe probe = analysis.probe(Role.FILM, display).orElseThrow();
        assertThat(number(probe.gap())).isCloseTo(Saddle.distance(Saddle.FILM_POINT), within(5e-5));
        assertThat(probe.line())
                .isEqualTo("(0.25, 0.25, 0.3882)    gap " + probe.gap() + "    H 0    K " + probe.gaussianCurvature());
        Display opposite = display.edit(draft -> {
            draft.probe = new Uv(-0.5, 0.5);
            draft.gap = GapMeasure.HEIGHT;
        });
        assertThat(analysis.probe(Role.FILM, opposite).orElseThrow().gap()).isEqualTo("−0.0132");
        assertThat(analysis.probe(Role.FILM, Display.DEFAULT)).isEmpty();
    }

    @Test
    void theCaptionNamesTheBoundaryTheMethodAndBothAreas() {
        FilmScene scene = FilmScene.DEFAULT
                .withBoundary(Boundary.of(Family.RULED1, 2, 1))
                .withSolver(SolverSettings.DEFAULT.withN(24));
        assertThat(Caption.of(Analysis.solve(scene)))
                .matches(
                        "over a square \\(ruled1\\), r = 2, d = 1   ·   newton, N = 24   ·   bilinear area 1\\.861564180753\\d*   ·   minimal area 1\\.8443854141\\d*");
        FilmScene failing = scene.withBoundary(Tetrahedron.withRoute(scene.boundary(), Route.ABDC))
                .withSolver(new SolverSettings(Method.PAPER, 16, 1));
        assertThat(Caption.of(Analysis.solve(failing)))
                .startsWith("corners joined A–B–D–C, r = 2, d = 1   ·   paper, N = 16   ·   bilinear area ")
                .doesNotContain("minimal");
    }
}
