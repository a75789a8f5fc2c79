package dev.soapfilm.analysis.plot;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.plot.Plot.Axis;
import dev.soapfilm.analysis.plot.Plot.Curve;
import dev.soapfilm.analysis.plot.Plot.Point;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.quad.Gap;
import dev.soapfilm.quad.Spot;
import dev.soapfilm.quad.exact.ExactSolver;
import dev.soapfilm.scene.Display;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.solver.Step;
import java.util.ArrayList;
import java.util.List;

/** The plots that can be made of an analysis. */
public enum PlotKind implements Keyed {
    RESIDUAL("Residual against step"),
    ERROR("Area error against N"),
    SAVING("Saving against r/d"),
    SECTION("Cross-section");

    private static final int[] SIZES = {4, 6, 8, 12, 16, 24, 32, 48};
    private static final int SECTION_POINTS = 64;

    private final String label;

    PlotKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** May take seconds, and stops when the listener cancels. */
    public List<Plot> plots(Analysis analysis, Display display, SolveListener listener) {
        return switch (this) {
            case RESIDUAL -> List.of(residual(analysis, display));
            case ERROR -> List.of(error(analysis.bilinear().boundary(), listener));
            case SAVING -> List.of(SavingPlot.marking(analysis));
            case SECTION -> section(analysis, display);
        };
    }

    private static Plot residual(Analysis analysis, Display display) {
        Solution solution = analysis.solution();
        List<Point> points = solution == null
                ? List.of()
                : solution.steps().stream().map(PlotKind::point).toList();
        Step shown = analysis.step(display);
        return new Plot(
                points.isEmpty() ? "This solve takes no steps" : "Residual",
                new Axis("step", false),
                new Axis("residual", true),
                List.of(
                        new Curve(analysis.settings().method().key(), Theme.FILM_LINE, points.size() < 50, points),
                        new Curve("", Theme.HIGHLIGHT, true, shown == null ? List.of() : List.of(point(shown)))));
    }

    private static Point point(Step step) {
        return new Point(step.index(), step.residual());
    }

    private static Plot error(Quadrilateral boundary, SolveListener listener) {
        Solution exact = new ExactSolver().solve(boundary, listener);
        List<Curve> curves = new ArrayList<>();
        // Newton comes last: where the paper's method converges it has the same errors, and one line hides the other.
        for (Method method : exact.converged()
                ? List.of(Method.FINITE_DIFFERENCE, Method.PAPER, Method.NEWTON)
                : List.<Method>of()) {
            List<Point> points = new ArrayList<>();
            for (int n : SIZES) {
                Solution solution = Soapfilm.solver(
                                SolverSettings.DEFAULT.withMethod(method).withN(n))
                        .solve(boundary, listener);
                if (solution.converged() && exact.area() > 0) {
                    points.add(new Point(n, Math.max(1e-16, Math.abs(solution.area() / exact.area() - 1))));
                }
            }
            int colour = method == Method.NEWTON
                    ? Theme.FILM_LINE
                    : method == Method.PAPER ? Theme.GREEN : Theme.BILINEAR_LINE;
            curves.add(new Curve(method.key(), colour, method != Method.NEWTON, points));
        }
        return new Plot(
                exact.converged() ? "True relative error of the area" : "No exact area to compare with",
                new Axis("N", true),
                new Axis("relative area error", true),
                curves);
    }

    private static List<Plot> section(Analysis analysis, Display display) {
        Surface film = analysis.film(display);
        MongeChart chart = MongeChart.of(film.boundary());
        Spot start = display.section().at(-1);
        Vec3 up = chart.w().unit().times(chart.volume() < 0 ? -1 : 1);
        List<Point> bilinear = new ArrayList<>();
        List<Point> minimal = new ArrayList<>();
        List<Point> difference = new ArrayList<>();
        for (int i = 0; i <= SECTION_POINTS; i++) {
            Spot spot = display.section().at(2.0 * i / SECTION_POINTS - 1);
            Vec3 step = chart.a()
                    .times(spot.u() - start.u())
                    .plus(spot.v() - start.v(), chart.b())
                    .times(chart.scale());
            double along = step.plus(-step.dot(up), up).length();
            double height =
                    step.dot(up) + chart.scale() * chart.w().dot(up) * (spot.u() * spot.v() - start.u() * start.v());
            double gap = new Gap(film.boundary()).height(spot.u(), spot.v(), film.at(spot.u(), spot.v()));
            bilinear.add(new Point(along, height));
            minimal.add(new Point(along, height + gap));
            difference.add(new Point(along, gap));
        }
        Axis along = new Axis("distance along the cut", false);
        return List.of(
                new Plot(
                        "Height",
                        along,
                        new Axis("height", false),
                        List.of(
                                new Curve("bilinear", Theme.BILINEAR_LINE, false, bilinear),
                                new Curve("minimal", Theme.FILM_LINE, false, minimal))),
                new Plot(
                        "Minimal minus bilinear",
                        along,
                        new Axis("height difference", false),
                        List.of(new Curve("difference", Theme.HIGHLIGHT, false, difference))));
    }
}
