package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Results;
import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.film.Topology;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.solve.paper.AreaRule;
import dev.soapfilm.solve.quad.QuadSurface;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.PlainWords;
import java.util.List;

/** One solve, written for people. */
final class SolveReport {
    private final Analysis analysis;
    private final Boundary boundary;
    private final FilmResult solution;
    private final Area comparison;

    private final List<AreaRule> rules;

    SolveReport(Analysis analysis, List<AreaRule> rules) {
        this.analysis = analysis;
        this.rules = rules;
        boundary = analysis.boundary();
        solution = requireNonNull(analysis.solution());
        comparison = analysis.comparisonArea();
    }

    String text() {
        StringBuilder text = new StringBuilder();
        SolverTraits solver = analysis.traits();
        FilmResult exact = analysis.exact();
        Area discs = solution.findings().discs();
        line(text, "Method", solver.describe() + (solver.hasGrid() ? ", " + solution.iterations() + " steps" : ""));
        if (solution.comparison() != null) {
            line(
                    text,
                    (analysis.comparesWithSaddle() ? "Bilinear" : PlainWords.capitalised(analysis.comparisonName()))
                            + " area",
                    squared(Results.area(comparison)));
        }
        line(text, "Minimal area", squared(Results.minimalArea(solution, exact)));
        if (solution.converged()) {
            line(text, "Error estimate", Digits.brief(solution.errorEstimate(), 2));
        }
        if (exact != null && !solver.exact()) {
            line(text, "Exact area", squared(Results.minimalArea(exact, null)));
        }
        if (discs != null) {
            line(text, "Area of two discs", squared(Results.area(discs)));
        }
        if (solution.converged()) {
            details(text, solver);
        }
        return text.toString();
    }

    private void details(StringBuilder text, SolverTraits solver) {
        double size = boundary.wireframe().diameter();
        if (solution.comparison() != null) {
            line(text, "Saving", Results.saving(comparison, Results.best(solution, analysis.exact())));
            line(
                    text,
                    "Largest gap",
                    Results.inUnit(
                            Results.gap(solution.film().largestGap(GapMeasure.DISTANCE), solution, size),
                            boundary,
                            false));
        }
        Topology topology = solution.film().topology();
        if (!topology.equals(Topology.ONE_SHEET)) {
            line(text, "Sheets", topology.sheets() + (topology.orientable() ? "" : ", one-sided"));
        }
        if (topology.tripleLines() > 0) {
            line(text, "Triple lines", String.valueOf(topology.tripleLines()));
            line(text, "Tetrahedral points", String.valueOf(topology.tetrahedralPoints()));
        }
        List<Bubble> bubbles = solution.film().bubbles();
        for (int k = 0; k < bubbles.size(); k++) {
            line(
                    text,
                    "Bubble " + (k + 1),
                    "volume " + Results.volume(bubbles.get(k), boundary) + ", pressure "
                            + Results.pressure(bubbles.get(k), solution, boundary, 6));
        }
        List<PlateauAngle> angles = solution.film().angles();
        PlateauAngle.range(angles, false).ifPresent(range -> line(text, "Angle between films", Results.angles(range)));
        PlateauAngle.range(angles, true).ifPresent(range -> line(text, "Angle between lines", Results.angles(range)));
        List<String> pulls = Results.pulls(solution, solver, size);
        List<String> edges = edgeNames();
        boolean named = edges.size() == pulls.size()
                && edges.size() == boundary.wireframe().wires().size()
                && boundary.parts().size() == 1;
        for (int wire = 0; wire < pulls.size(); wire++) {
            line(text, "Pull on " + (named ? edges.get(wire) : "stretch " + (wire + 1)), pulls.get(wire));
        }
        for (AreaRule rule : rules) {
            line(
                    text,
                    rule.label(),
                    "bilinear " + Digits.brief(apply(rule, analysis, Role.COMPARISON), 10) + ", minimal "
                            + Digits.brief(apply(rule, analysis, Role.FILM), 10));
        }
    }

    private List<String> edgeNames() {
        // A frame's edges go by their corners in the order of the alphabet, and a loop's by its direction.
        return boundary.handles().stream()
                .filter(handle -> handle.kind() == Handle.Kind.EDGE)
                .map(Handle::name)
                .map(name -> boundary.network().hasBranches() && name.length() == 2 && name.charAt(0) > name.charAt(1)
                        ? new StringBuilder(name).reverse().toString()
                        : name)
                .toList();
    }

    /** One of the paper's area rules, on one of a quadrilateral's two surfaces. */
    static double apply(AreaRule rule, Analysis analysis, Role role) {
        return rule.apply(
                ((QuadSurface) analysis.surface(role, Display.DEFAULT)).surface(),
                analysis.solver().n());
    }

    private String squared(String area) {
        return Results.inUnit(area, boundary, true);
    }

    private static void line(StringBuilder text, String name, String value) {
        text.append(name)
                .append(" ".repeat(Math.max(2, 23 - name.length())))
                .append(value)
                .append('\n');
    }
}
