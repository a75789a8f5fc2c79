package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Role;
import dev.soapfilm.text.Digits;
import java.util.Optional;
import java.util.function.Function;

/** An outcome's numbers as text, with only the digits that can be trusted. The results panel and lessons share them. */
public record Readings(Outcome outcome, Display display) {
    public static final String NONE = "–";

    public String of(Quantity quantity) {
        Analysis analysis = outcome.analysis();
        FilmResult any = analysis.solution();
        if (any == null) {
            return NONE;
        }
        return switch (quantity) {
            case BILINEAR_AREA -> squared(Results.area(outcome.comparison()));
            case MINIMAL_AREA -> squared(Results.minimalArea(any, analysis.exact()));
            case EXACT_AREA ->
                Optional.ofNullable(analysis.exact())
                        .map(exact -> squared(Results.minimalArea(exact, null)))
                        .orElse(outcome.exactPending() ? "…" : "unknown");
            case DISCS_AREA ->
                Optional.ofNullable(any.findings().discs())
                        .map(discs -> squared(Results.area(discs)))
                        .orElse(NONE);
            case DISTANCE ->
                Dial.distance(analysis.boundary())
                        .map(distance -> length(Digits.brief(distance, 4)))
                        .orElse(NONE);
            case FILM_ANGLE, LINE_ANGLE ->
                PlateauAngle.range(outcome.angles(), quantity == Quantity.LINE_ANGLE)
                        .map(Results::angles)
                        .orElse(NONE);
            case BEND -> Digits.typeset(display.bend(), 4) + "°";
            case SAVING -> ofFilm(film -> Results.saving(outcome.comparison(), Results.best(film, analysis.exact())));
            case ERROR_ESTIMATE -> ofFilm(film -> Digits.typeset(film.errorEstimate(), 2));
            case TRUE_ERROR -> ofFilm(this::trueError);
            case LARGEST_GAP -> ofFilm(this::largestGap);
            case STEPS -> String.valueOf(any.iterations());
            case RESIDUAL ->
                shownStep(any).map(step -> Digits.typeset(step.residual(), 2)).orElse(NONE);
            case SHOWN_AREA -> squared(shownArea(any));
            case N ->
                String.valueOf(
                        outcome.previewN() > 0
                                ? outcome.previewN()
                                : analysis.solver().n());
            case EXAGGERATION -> Digits.brief(display.exaggeration(), 3);
            case COPIES ->
                String.valueOf(
                        FilmScene.tiling(analysis.boundary(), display).copies().size());
        };
    }

    private String squared(String text) {
        return Results.inUnit(text, outcome.analysis().boundary(), true);
    }

    private String length(String text) {
        return Results.inUnit(text, outcome.analysis().boundary(), false);
    }

    private String ofFilm(Function<FilmResult, String> reading) {
        return outcome.film().map(reading).orElse(NONE);
    }

    private String largestGap(FilmResult film) {
        Double gap = outcome.largestGaps().get(display.gap());
        return gap == null
                ? (outcome.previewN() > 0 ? "…" : NONE)
                : length(Results.gap(
                        gap, film, outcome.analysis().boundary().wireframe().diameter()));
    }

    private String trueError(FilmResult film) {
        FilmResult exact = outcome.analysis().exact();
        if (exact == null) {
            return outcome.exactPending() ? "…" : "unknown";
        }
        double error = Math.abs(film.area() - exact.area());
        return error <= exact.errorEstimate()
                ? "under " + Digits.typeset(error + exact.errorEstimate(), 1)
                : Digits.typeset(error, 2);
    }

    private Optional<FilmResult.Iterate> shownStep(FilmResult solution) {
        return Optional.ofNullable(outcome.analysis().step(display))
                .or(() -> solution.iterates().stream().reduce((earlier, later) -> later));
    }

    /** Integrates, so it is not for the JavaFX thread. */
    private String shownArea(FilmResult solution) {
        FilmSurface shown = outcome.analysis().surface(Role.FILM, display);
        return Results.area(
                shown.equals(solution.film()) ? new Area(solution.area(), solution.errorEstimate()) : shown.area());
    }
}
