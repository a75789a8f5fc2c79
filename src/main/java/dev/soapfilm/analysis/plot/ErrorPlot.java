package dev.soapfilm.analysis.plot;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Each method's error against N. */
final class ErrorPlot {
    private static final int[] SIZES = {4, 6, 8, 12, 16, 24, 32, 48};

    /** Without an exact area, this N stands in for the truth, and the curves stop at half of it. */
    private static final int FINE = 64;

    /** Newton follows the paper's method: where that converges it has the same errors, and one line hides the other. */
    private static final List<Map.Entry<Algorithm, Integer>> CURVES = List.of(
            Map.entry(Algorithm.FINITE_DIFFERENCE, Theme.BILINEAR_LINE),
            Map.entry(Algorithm.PAPER, Theme.GREEN),
            Map.entry(Algorithm.NEWTON, Theme.FILM_LINE),
            Map.entry(Algorithm.PINKALL_POLTHIER, Theme.FILM_BACK),
            Map.entry(Algorithm.DZIUK, Theme.HIGHLIGHT),
            Map.entry(Algorithm.COURANT, Theme.LIGHT.muted));

    private ErrorPlot() {}

    static Plot of(Boundary boundary, FilmListener listener) {
        boolean exact = Solvers.hasExactSolution(boundary.network());
        FilmResult truth = Analysis.solve(
                boundary,
                SolverChoice.DEFAULT
                        .withMethod(boundary.orUsual(Algorithm.EXACT))
                        .withN(FINE),
                null,
                listener);
        List<Plot.Curve> curves = new ArrayList<>();
        for (Map.Entry<Algorithm, Integer> curve : CURVES) {
            Algorithm method = curve.getKey();
            if (truth.converged()
                    && truth.area() > 0
                    && boundary.obstacle(method).isEmpty()) {
                List<Plot.Point> points = new ArrayList<>();
                for (int n : IntStream.of(SIZES)
                        .filter(size -> (exact && method.method().isPresent()) || 2 * size <= FINE)
                        .toArray()) {
                    FilmResult solution = Analysis.solve(
                            boundary, SolverChoice.DEFAULT.withMethod(method).withN(n), null, listener);
                    if (solution.converged()) {
                        points.add(new Plot.Point(n, Math.max(1e-16, Math.abs(solution.area() / truth.area() - 1))));
                    }
                }
                curves.add(new Plot.Curve(method.key(), curve.getValue(), method != Algorithm.NEWTON, points));
            }
        }
        String title = !truth.converged()
                ? "No area to compare with"
                : exact ? "True relative error of the area" : "Relative distance from the area at N = " + FINE;
        return new Plot(title, new Plot.Axis("N", true), new Plot.Axis("relative area error", true), curves);
    }
}
