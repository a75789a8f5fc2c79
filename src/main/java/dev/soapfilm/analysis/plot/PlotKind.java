package dev.soapfilm.analysis.plot;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.Display;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solver.SolveListener;
import java.util.List;

/** The plots that can be made of an analysis. */
public enum PlotKind implements Keyed {
    RESIDUAL("Residual against step"),
    ERROR("Area error against N"),
    SAVING("Saving against r/d"),
    SECTION("Cross-section"),
    PARAMETER("Area against a parameter");

    private final String label;

    PlotKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether it is worth offering for a film, which there must be. */
    public boolean suits(Analysis analysis) {
        return switch (this) {
            case RESIDUAL -> requireNonNull(analysis.solution()).iterations() > 0;
            case ERROR -> !analysis.boundary().parts().isEmpty();
            case SAVING -> analysis.comparesWithSaddle();
            case SECTION -> analysis.isCharted();
            case PARAMETER -> !Dial.of(SweepPlot.scene(analysis)).isEmpty();
        };
    }

    /** Whether it solves many times, and so should wait for the end of a drag. */
    public boolean isSlow() {
        return this == ERROR || this == PARAMETER;
    }

    /** May take seconds, and stops when the listener cancels. There must be a solution. */
    public List<Plot> plots(Analysis analysis, Display display, SolveListener listener) {
        return switch (this) {
            case RESIDUAL -> List.of(residual(analysis, display));
            case ERROR -> List.of(ErrorPlot.of(analysis.boundary(), Listeners.silent(listener::isCancelled)));
            case SAVING -> List.of(SavingPlot.marking(analysis));
            case SECTION -> SectionPlots.of(analysis, display);
            case PARAMETER -> List.of(SweepPlot.of(analysis, "", Listeners.silent(listener::isCancelled)));
        };
    }

    private static Plot residual(Analysis analysis, Display display) {
        List<Plot.Point> points = requireNonNull(analysis.solution()).iterates().stream()
                .map(PlotKind::point)
                .toList();
        FilmResult.Iterate shown = analysis.step(display);
        return new Plot(
                points.isEmpty() ? "This solve takes no steps" : "Residual",
                new Plot.Axis("step", false),
                new Plot.Axis("residual", true),
                List.of(
                        new Plot.Curve(analysis.traits().name(), Theme.FILM_LINE, points.size() < 50, points),
                        new Plot.Curve("", Theme.HIGHLIGHT, true, shown == null ? List.of() : List.of(point(shown)))));
    }

    private static Plot.Point point(FilmResult.Iterate step) {
        return new Plot.Point(step.index(), step.residual());
    }
}
