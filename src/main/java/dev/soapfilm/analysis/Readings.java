package dev.soapfilm.analysis;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.periodic.Tiling;
import dev.soapfilm.quad.GapMeasure;
import dev.soapfilm.scene.Display;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Step;
import dev.soapfilm.text.Digits;
import java.util.Optional;
import java.util.function.Function;

/** An outcome's numbers as text, with only the digits that can be trusted. The results panel and lessons share them. */
public record Readings(Outcome outcome, Display display) {
    public static final String NONE = "–";

    public String of(Quantity quantity) {
        Solution any = outcome.analysis().solution();
        if (any == null) {
            return NONE;
        }
        Area bilinear = outcome.bilinear();
        return switch (quantity) {
            case BILINEAR_AREA -> Results.area(bilinear);
            case MINIMAL_AREA -> Results.minimalArea(any, outcome.analysis().exact());
            case SAVING -> ofFilm(film -> Results.saving(bilinear, film));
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
                                : outcome.analysis().settings().n());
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

    private String largestGap(Solution film) {
        double gap = display.gap() == GapMeasure.HEIGHT ? outcome.largestHeight() : outcome.largestDistance();
        return Results.gap(gap, film);
    }

    private String trueError(Solution film) {
        Solution exact = outcome.analysis().exact();
        if (exact == null) {
            return outcome.exactPending() ? "…" : "unknown";
        }
        double error = Math.abs(film.area() - exact.area());
        return error <= exact.errorEstimate()
                ? "under " + Digits.typeset(error + exact.errorEstimate(), 1)
                : Digits.typeset(error, 2);
    }

    private Optional<Step> shownStep(Solution solution) {
        return Optional.ofNullable(outcome.analysis().step(display))
                .or(() -> solution.steps().stream().reduce((earlier, later) -> later));
    }

    /** Integrates, so it is not for the JavaFX thread. */
    private String shownArea(Solution solution) {
        Surface shown = outcome.analysis().film(display);
        Area area =
                shown.equals(solution.surface()) ? new Area(solution.area(), solution.errorEstimate()) : shown.area();
        return Results.area(area);
    }
}
