package dev.soapfilm.analysis.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Saddle;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.film.Section;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.solver.Step;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlotsTest {
    private static List<Plot> plots(PlotKind kind, FilmScene scene) {
        return kind.plots(Analysis.solve(scene), scene.display(), SolveListener.NONE);
    }

    private static void assertNear(Plot.Point point, double x, double y) {
        assertThat(new double[] {point.x(), point.y()}).containsExactly(new double[] {x, y}, within(1e-8));
    }

    @Test
    void theSectionHoldsBothHeightsAndTheirDifference() {
        List<Plot> plots = plots(PlotKind.SECTION, FilmScene.DEFAULT);
        assertThat(plots.get(0).curves()).map(Plot.Curve::name).containsExactly("bilinear", "minimal");
        // Heights are measured from the cut's start, at z = 1/4.
        assertNear(plots.get(0).curves().get(0).points().get(16), 0.25, 0.125);
        assertNear(plots.get(0).curves().get(0).points().get(64), 1, 0.5);
        assertNear(plots.get(0).curves().get(1).points().get(16), 0.25, Saddle.FILM_POINT.z() - 0.25);
        assertNear(plots.get(1).curves().get(0).points().get(48), 0.75, 0.375 - Saddle.FILM_POINT.z());
        FilmScene diagonal = FilmScene.DEFAULT
                .withBoundary(Boundary.of(Family.RULED2, 4, 4))
                .withDisplay(display -> display.section = new Section(Section.Direction.DIAGONAL, 0));
        assertNear(
                plots(PlotKind.SECTION, diagonal)
                        .get(0)
                        .curves()
                        .get(1)
                        .points()
                        .get(16),
                Math.sqrt(2),
                4 * Saddle.FILM_POINT.z());
    }

    @Test
    void theResidualPlotHoldsEveryStepAndMarksTheOneOnShow() {
        FilmScene scene =
                FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(12)).withDisplay(display -> display.step = 1);
        List<Step> steps = Soapfilm.solver(scene.solver().settings())
                .solve(Family.RULED2.boundary(1, 1))
                .steps();
        Plot plot = plots(PlotKind.RESIDUAL, scene).get(0);
        assertThat(plot.curves().get(0).points()).zipSatisfy(steps, (point, step) -> assertThat(point)
                .isEqualTo(new Plot.Point(step.index(), step.residual())));
        assertThat(plot.curves().get(1).points())
                .containsExactly(plot.curves().get(0).points().get(1));
        assertThat(plot.title()).isEqualTo("Residual");
        assertThat(plots(PlotKind.RESIDUAL, Preset.FLAT.scene()).get(0).title()).isEqualTo("This solve takes no steps");
    }

    @Test
    void theSavingPlotHoldsTheReferenceRowsAndMarksTheScene() {
        Plot plot = plots(PlotKind.SAVING, FilmScene.DEFAULT.withBoundary(Boundary.of(Family.RULED2, 3, 2)))
                .get(0);
        assertNear(plot.curves().get(0).points().get(0), 0.1, saving("ruled1-r1-d10"));
        assertNear(plot.curves().get(1).points().get(40), 10, saving("ruled2-r10-d1"));
        assertNear(plot.curves().get(2).points().get(0), 1.5, saving("ruled2-r3-d2"));
        assertThat(SavingPlot.nearestFamily(new Plot.Point(3, saving("ruled1-r3-d1"))))
                .isEqualTo(Family.RULED1);
        assertThat(SavingPlot.nearestFamily(new Plot.Point(0.33, saving("ruled2-r1-d3"))))
                .isEqualTo(Family.RULED2);
        assertThat(plots(PlotKind.SAVING, Preset.FLAT.scene())
                        .get(0)
                        .curves()
                        .get(2)
                        .points())
                .isEmpty();
        assertThat(plots(PlotKind.SAVING, FilmScene.DEFAULT.withBoundary(Boundary.of(Family.RULED2, 12, 1)))
                        .get(0)
                        .curves()
                        .get(2)
                        .points())
                .isEmpty();
    }

    private static double saving(String name) {
        ReferenceAreas.Row row = ReferenceAreas.named(name);
        return 100 * (1 - row.minimalArea() / row.bilinearArea());
    }

    @Test
    void theErrorPlotHoldsEachMethodsDistanceFromTheClosedForm() {
        Plot plot = plots(PlotKind.ERROR, FilmScene.DEFAULT).get(0);
        assertThat(plot.curves()).map(Plot.Curve::name).startsWith("finite-difference", "paper", "newton");
        assertThat(plot.curves()).map(Plot.Curve::colour).doesNotHaveDuplicates();
        for (Plot.Curve curve : plot.curves().subList(0, 3)) {
            SolverSettings settings =
                    SolverSettings.DEFAULT.withN(6).withMethod(Keyed.parse(Method.class, "method", curve.name()));
            double area = Soapfilm.solver(settings)
                    .solve(Family.RULED2.boundary(1, 1))
                    .area();
            assertThat(curve.points().get(1).x()).isEqualTo(6);
            assertThat(curve.points().get(1).y()).isCloseTo(area / Saddle.MINIMAL_AREA - 1, within(1e-14));
        }
    }
}
