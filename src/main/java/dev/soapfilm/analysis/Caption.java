package dev.soapfilm.analysis;

import dev.soapfilm.scene.Boundary;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.PlainWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The line under an exported picture. */
public final class Caption {
    private Caption() {}

    public static String of(Analysis analysis) {
        Boundary boundary = analysis.boundary();
        List<String> parts = new ArrayList<>();
        parts.add(
                boundary.isCustom()
                        ? "corners joined " + boundary.route().label()
                        : "over a " + PlainWords.of(boundary.family()).toLowerCase(Locale.ROOT) + ", r = "
                                + Digits.brief(boundary.r(), 6) + ", d = " + Digits.brief(boundary.d(), 6));
        parts.add(analysis.traits().describe());
        parts.add("bilinear area " + Results.area(analysis.bilinear().area()));
        Solution solution = analysis.solution();
        if (solution != null && solution.converged()) {
            parts.add("minimal area " + Results.minimalArea(solution, analysis.exact()));
        }
        return String.join("   ·   ", parts);
    }
}
