package dev.soapfilm.analysis;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.quad.Gap;
import dev.soapfilm.quad.GapMeasure;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solver.Solution;
import java.util.Optional;

/**
 * What the solver made of a scene.
 *
 * @param previewN the small N that stood in for the requested solve, or 0 if this is that solve
 * @param problem why the analysis has no solution, or empty
 * @param exactPending whether the exact solution is still on its way
 */
public record Outcome(
        Analysis analysis,
        int previewN,
        String problem,
        Area bilinear,
        double largestDistance,
        double largestHeight,
        double millis,
        boolean exactPending) {

    /** A relative area error beyond which N counts as too small. */
    private static final double COARSE = 1e-7;

    public static Outcome of(FilmScene scene, Solution solution, int previewN, double millis) {
        Analysis analysis = new Analysis(scene.boundary(), scene.solver(), solution, null);
        Surface film = solution.surface();
        return new Outcome(
                analysis,
                previewN,
                "",
                analysis.bilinear().area(),
                Gap.largest(film, GapMeasure.DISTANCE),
                Gap.largest(film, GapMeasure.HEIGHT),
                millis,
                true);
    }

    public static Outcome refused(FilmScene scene, String problem) {
        return new Outcome(
                new Analysis(scene.boundary(), scene.solver(), null, null), 0, problem, new Area(0, 0), 0, 0, 0, false);
    }

    /** What stands until the first solve ends. */
    public static Outcome placeholder(FilmScene scene) {
        return refused(scene, "");
    }

    public boolean isPlaceholder() {
        return analysis.solution() == null && problem.isEmpty();
    }

    public Outcome withExact(Solution exact) {
        Analysis known = new Analysis(
                analysis.boundary(), analysis.settings(), analysis.solution(), exact.converged() ? exact : null);
        return new Outcome(known, previewN, problem, bilinear, largestDistance, largestHeight, millis, false);
    }

    /** Whether this is the requested answer to that very scene. */
    public boolean answers(FilmScene scene) {
        return previewN == 0
                && !isPlaceholder()
                && analysis.boundary().equals(scene.boundary())
                && analysis.settings().equals(scene.solver());
    }

    /** The solution, if there is one and it converged. */
    public Optional<Solution> film() {
        return Optional.ofNullable(analysis.solution()).filter(Solution::converged);
    }

    public boolean needsLargerN() {
        Solution exact = analysis.exact();
        return previewN == 0
                && !exactPending
                && analysis.traits().hasGrid()
                && film().filter(film -> (exact == null ? film.errorEstimate() : Math.abs(film.area() - exact.area()))
                                > COARSE * film.area() + 8 * bilinear.errorEstimate())
                        .isPresent();
    }
}
