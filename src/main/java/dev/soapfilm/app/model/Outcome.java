package dev.soapfilm.app.model;

import dev.soapfilm.figure.Gap;
import dev.soapfilm.figure.Study;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.GapMeasure;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import java.util.Optional;

/**
 * What the solver made of a scene.
 *
 * @param previewN the small N that stood in for the requested solve, or 0 if this is that solve
 * @param problem why the study has no solution, or empty
 * @param exactPending whether the exact solution is still on its way
 */
public record Outcome(
        Study study,
        int previewN,
        String problem,
        Area bilinear,
        double largestDistance,
        double largestHeight,
        double millis,
        boolean exactPending) {

    /** A relative area error beyond which N counts as too small. */
    private static final double COARSE = 1e-7;

    static Outcome of(FilmScene scene, Solution solution, int previewN, double millis) {
        Study study = new Study(scene.boundary(), scene.solver(), solution, null);
        Surface film = solution.surface();
        return new Outcome(
                study,
                previewN,
                "",
                study.bilinear().area(),
                Gap.largest(film, GapMeasure.DISTANCE),
                Gap.largest(film, GapMeasure.HEIGHT),
                millis,
                true);
    }

    static Outcome refused(FilmScene scene, String problem) {
        return new Outcome(
                new Study(scene.boundary(), scene.solver(), null, null), 0, problem, new Area(0, 0), 0, 0, 0, false);
    }

    /** What stands until the first solve ends. */
    static Outcome placeholder(FilmScene scene) {
        return refused(scene, "");
    }

    public boolean isPlaceholder() {
        return study.solution() == null && problem.isEmpty();
    }

    Outcome withExact(Solution exact) {
        Study known = new Study(study.boundary(), study.settings(), study.solution(), exact.converged() ? exact : null);
        return new Outcome(known, previewN, problem, bilinear, largestDistance, largestHeight, millis, false);
    }

    /** Whether this is the requested answer to that very scene. */
    public boolean answers(FilmScene scene) {
        return previewN == 0
                && !isPlaceholder()
                && study.boundary().equals(scene.boundary())
                && study.settings().equals(scene.solver());
    }

    /** The solution, if there is one and it converged. */
    public Optional<Solution> film() {
        return Optional.ofNullable(study.solution()).filter(Solution::converged);
    }

    public boolean needsLargerN() {
        Solution exact = study.exact();
        return previewN == 0
                && !exactPending
                && study.settings().method() != Method.EXACT
                && film().filter(film -> (exact == null ? film.errorEstimate() : Math.abs(film.area() - exact.area()))
                                > COARSE * film.area() + 8 * bilinear.errorEstimate())
                        .isPresent();
    }
}
