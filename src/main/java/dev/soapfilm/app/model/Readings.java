package dev.soapfilm.app.model;

import dev.soapfilm.figure.Digits;
import dev.soapfilm.figure.Gap;
import dev.soapfilm.figure.Saving;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.io.Lesson;
import dev.soapfilm.mesh.Tiling;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.GapMeasure;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Step;
import java.util.Optional;
import java.util.function.Function;

/** An outcome's numbers as text, with only the digits that can be trusted. The results panel and lessons share them. */
public record Readings(Outcome outcome, Display display) {
    public static final String NONE = "–";

    public String of(Lesson.Quantity quantity) {
        Solution any = outcome.study().solution();
        if (any == null) {
            return NONE;
        }
        Area bilinear = outcome.bilinear();
        return switch (quantity) {
            case BILINEAR_AREA -> area(bilinear.value(), bilinear.errorEstimate());
            case MINIMAL_AREA ->
                outcome.film().map(film -> area(film.area(), knownError(film))).orElse("not converged");
            case SAVING -> ofFilm(film -> Saving.describe(bilinear, film));
            case ERROR_ESTIMATE -> ofFilm(film -> Digits.typeset(film.errorEstimate(), 2));
            case TRUE_ERROR -> ofFilm(this::trueError);
            case LARGEST_GAP -> ofFilm(this::largestGap);
            case STEPS -> String.valueOf(any.iterations());
            case RESIDUAL ->
                shownStep(any).map(step -> Digits.typeset(step.residual(), 2)).orElse(NONE);
            case SHOWN_AREA -> shownArea(any);
            case N ->
                String.valueOf(
                        outcome.previewN() > 0
                                ? outcome.previewN()
                                : outcome.study().settings().n());
            case EXAGGERATION -> Digits.brief(display.exaggeration(), 3);
            case COPIES ->
                String.valueOf(Tiling.grow(any.surface().boundary(), display.periodic())
                        .copies()
                        .size());
        };
    }

    private String ofFilm(Function<Solution, String> reading) {
        return outcome.film().map(reading).orElse(NONE);
    }

    /** The estimate, or twice the true error once that is known and smaller. */
    private double knownError(Solution film) {
        Solution exact = outcome.study().exact();
        return exact == null
                ? film.errorEstimate()
                : Math.min(film.errorEstimate(), 2 * Math.abs(film.area() - exact.area()) + exact.errorEstimate());
    }

    private static String area(double value, double error) {
        return Digits.trusted(value, Math.max(error, 1e-13 * value));
    }

    private String largestGap(Solution film) {
        double gap = display.gap() == GapMeasure.HEIGHT ? outcome.largestHeight() : outcome.largestDistance();
        return Gap.describe(gap, film);
    }

    private String trueError(Solution film) {
        Solution exact = outcome.study().exact();
        if (exact == null) {
            return outcome.exactPending() ? "…" : "unknown";
        }
        double error = Math.abs(film.area() - exact.area());
        return error <= exact.errorEstimate()
                ? "under " + Digits.typeset(error + exact.errorEstimate(), 1)
                : Digits.typeset(error, 2);
    }

    private Optional<Step> shownStep(Solution solution) {
        return Optional.ofNullable(outcome.study().step(display))
                .or(() -> solution.steps().stream().reduce((earlier, later) -> later));
    }

    /** Integrates, so it is not for the JavaFX thread. */
    private String shownArea(Solution solution) {
        Surface shown = outcome.study().film(display);
        Area area =
                shown.equals(solution.surface()) ? new Area(solution.area(), solution.errorEstimate()) : shown.area();
        return area(area.value(), area.errorEstimate());
    }
}
