package dev.soapfilm.analysis;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.quad.QuadSurface;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the solver made of a scene.
 *
 * @param previewN the small N that stood in for the requested solve, or 0 if this is that solve
 * @param problem why there is no solution, or empty
 * @param comparison the area of the comparison surface
 * @param largestGaps empty where they would hold up a preview
 * @param angles those of Plateau's laws, on a film with triple lines that is at rest
 * @param exactPending whether the reference solution is still on its way
 */
public record Outcome(
        Analysis analysis,
        int previewN,
        String problem,
        Area comparison,
        Map<GapMeasure, Double> largestGaps,
        List<PlateauAngle> angles,
        double millis,
        boolean exactPending) {
    /** A relative area error beyond which N counts as too small, on a quadrilateral and on any other boundary. */
    private static final double COARSE = 1e-7;

    private static final double COARSE_ELSEWHERE = 1e-4;

    public static Outcome of(FilmScene scene, FilmResult solution, int previewN, double millis) {
        return of(scene, new Analysis(scene.boundary(), scene.solver(), solution, null), previewN, millis);
    }

    /** The analysis must have a solution. */
    public static Outcome of(FilmScene scene, Analysis analysis, int previewN, double millis) {
        FilmResult solution = requireNonNull(analysis.solution());
        Map<GapMeasure, Double> gaps = new EnumMap<>(GapMeasure.class);
        if (solution.converged() && solution.comparison() != null && (previewN == 0 || analysis.comparesWithSaddle())) {
            Stream.of(GapMeasure.values())
                    .forEach(measure -> gaps.put(measure, solution.film().largestGap(measure)));
        }
        List<PlateauAngle> angles =
                solution.converged() && previewN == 0 ? solution.film().angles() : List.of();
        return new Outcome(
                analysis,
                previewN,
                "",
                analysis.comparisonArea(),
                gaps,
                angles,
                millis,
                Analysis.needsReference(scene));
    }

    public static Outcome refused(FilmScene scene, String problem) {
        return new Outcome(
                new Analysis(scene.boundary(), scene.solver(), null, null),
                0,
                problem,
                new Area(0, 0),
                Map.of(),
                List.of(),
                0,
                false);
    }

    /** What stands until the first solve ends. */
    public static Outcome placeholder(FilmScene scene) {
        return refused(scene, "");
    }

    public boolean isPlaceholder() {
        return analysis.solution() == null && problem.isEmpty();
    }

    /** Takes null if the reference could not be found. */
    public Outcome withReference(@Nullable FilmResult reference) {
        return new Outcome(
                new Analysis(analysis.boundary(), analysis.solver(), analysis.solution(), reference),
                previewN,
                problem,
                comparison,
                largestGaps,
                angles,
                millis,
                false);
    }

    public Outcome awaitingReference() {
        return new Outcome(analysis, previewN, problem, comparison, largestGaps, angles, millis, true);
    }

    /** Whether this is the requested answer to that very scene. */
    public boolean answers(FilmScene scene) {
        return previewN == 0
                && !isPlaceholder()
                && analysis.boundary().equals(scene.boundary())
                && analysis.solver().equals(scene.solver());
    }

    /** The solution, if there is one and it converged. */
    public Optional<FilmResult> film() {
        return Optional.ofNullable(analysis.solution()).filter(FilmResult::converged);
    }

    public boolean needsLargerN() {
        FilmResult exact = analysis.exact();
        return previewN == 0
                && !exactPending
                && analysis.traits().hasGrid()
                && film().filter(film -> (exact == null ? film.errorEstimate() : Math.abs(film.area() - exact.area()))
                                > (film.film() instanceof QuadSurface
                                        ? COARSE * film.area() + 8 * comparison.errorEstimate()
                                        : COARSE_ELSEWHERE * film.area()))
                        .isPresent();
    }
}
