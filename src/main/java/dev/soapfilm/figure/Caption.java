package dev.soapfilm.figure;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolverSettings;
import java.util.ArrayList;
import java.util.List;

/** The line under an exported picture. */
public final class Caption {
    private Caption() {}

    public static String of(Study study) {
        Boundary boundary = study.boundary();
        List<String> parts = new ArrayList<>();
        parts.add(
                boundary.isCustom()
                        ? "wire " + boundary.route().name()
                        : boundary.family().key() + ", r = " + Digits.brief(boundary.r(), 6) + ", d = "
                                + Digits.brief(boundary.d(), 6));
        SolverSettings settings = study.settings();
        parts.add(
                settings.method() == Method.EXACT ? "exact" : settings.method().key() + ", N = " + settings.n());
        Area bilinear = study.bilinear().area();
        parts.add("bilinear area "
                + Digits.trusted(bilinear.value(), Math.max(bilinear.errorEstimate(), 1e-10 * bilinear.value())));
        Solution solution = study.solution();
        if (solution != null && solution.converged()) {
            parts.add("minimal area "
                    + Digits.trusted(solution.area(), Math.max(solution.errorEstimate(), 1e-10 * solution.area())));
        }
        return String.join("   ·   ", parts);
    }
}
