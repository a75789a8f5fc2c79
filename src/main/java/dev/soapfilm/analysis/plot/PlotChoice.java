package dev.soapfilm.analysis.plot;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.Display;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solver.SolveListener;
import java.util.List;
import java.util.stream.Stream;

/**
 * One of the plots that a film offers.
 *
 * @param dial what the area is plotted against, for {@link PlotKind#PARAMETER}, where empty stands for the last dial
 */
public record PlotChoice(PlotKind kind, String dial) {
    public static PlotChoice of(PlotKind kind) {
        return new PlotChoice(kind, "");
    }

    /** One for each dial, then the others that have something to show. There must be a solution. */
    public static List<PlotChoice> offered(Analysis analysis) {
        return Stream.concat(
                        Dial.of(SweepPlot.scene(analysis)).stream()
                                .map(dial -> new PlotChoice(PlotKind.PARAMETER, dial.name())),
                        Stream.of(PlotKind.values())
                                .filter(kind -> kind != PlotKind.PARAMETER && kind.suits(analysis))
                                .map(PlotChoice::of))
                .toList();
    }

    /** This if it is among them, or else the last of its kind, or else the first of all. */
    public PlotChoice nearestIn(List<PlotChoice> offered) {
        return offered.contains(this) || offered.isEmpty()
                ? this
                : offered.stream()
                        .filter(other -> other.kind == kind)
                        .reduce((one, next) -> next)
                        .orElse(offered.get(0));
    }

    public String label() {
        return dial.isEmpty() ? kind.label() : "Area against " + dial;
    }

    /** May take seconds. The curves of methods have their everyday names, where files have their keys. */
    public List<Plot> plots(Analysis analysis, Display display, SolveListener listener) {
        if (kind == PlotKind.PARAMETER) {
            return List.of(SweepPlot.of(analysis, dial, Listeners.silent(listener::isCancelled)));
        }
        return kind.plots(analysis, display, listener).stream()
                .map(plot -> new Plot(
                        plot.title(),
                        plot.x(),
                        plot.y(),
                        plot.curves().stream().map(PlotChoice::plainlyNamed).toList()))
                .toList();
    }

    private static Plot.Curve plainlyNamed(Plot.Curve curve) {
        return Stream.of(Algorithm.values())
                .filter(method -> method.key().equals(curve.name()))
                .findFirst()
                .map(method -> new Plot.Curve(method.label(), curve.colour(), curve.dotted(), curve.points()))
                .orElse(curve);
    }
}
