package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.scene.Boundary;
import java.util.ArrayList;
import java.util.List;

/** The line under an exported picture. */
public final class Caption {
    public static final String SEPARATOR = "   ·   ";

    private Caption() {}

    public static String of(Analysis analysis) {
        Boundary boundary = analysis.boundary();
        List<String> parts = new ArrayList<>();
        parts.add(boundary.describe());
        parts.add(analysis.traits().describe());
        FilmResult solution = analysis.solution();
        if (analysis.comparison().isPresent()) {
            parts.add((analysis.comparesWithSaddle() ? "bilinear" : analysis.comparisonName()) + " area "
                    + Results.inUnit(Results.area(analysis.comparisonArea()), boundary, true));
        }
        if (solution != null && solution.converged()) {
            parts.add(
                    "minimal area " + Results.inUnit(Results.minimalArea(solution, analysis.exact()), boundary, true));
        }
        return String.join(SEPARATOR, parts);
    }
}
