package dev.soapfilm.analysis;

import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.text.Digits;
import java.util.Optional;
import java.util.function.Function;

/**
 * An outcome's numbers as text, with only the digits that can be trusted. The results panel and lessons share them.
 *
 * @param mostDigits that an area is given to
 */
public record Readings(Outcome outcome, Display display, int mostDigits) {
    public static final String NONE = "–";

    /** Stands for a number that is on its way. */
    public static final String PENDING = "…";

    private static final int ALL_DIGITS = 15;
    private static final int BRIEF_DIGITS = 6;

    public Readings(Outcome outcome, Display display) {
        this(outcome, display, ALL_DIGITS);
    }

    /** These readings with no more digits than an audience can read. */
    public Readings brief() {
        return new Readings(outcome, display, BRIEF_DIGITS);
    }

    /** The number, or {@link #NONE}. */
    public String of(Quantity quantity) {
        return find(quantity).orElse(NONE);
    }

    /** Empty where there is no such number. */
    public Optional<String> find(Quantity quantity) {
        Analysis analysis = outcome.analysis();
        Optional<FilmResult> any = Optional.ofNullable(analysis.solution());
        Optional<FilmResult> film = outcome.film();
        Optional<FilmResult> compared = film.filter(result -> result.comparison() != null);
        Optional<Bubble> bubble =
                film.flatMap(result -> result.film().bubbles().stream().findFirst());
        return switch (quantity) {
            case BILINEAR_AREA -> analysis.comparison().map(known -> area(outcome.comparison()));
            case MINIMAL_AREA -> film.map(result -> area(Results.bestArea(result, analysis.exact())));
            case EXACT_AREA -> ofExact(exact -> area(Results.bestArea(exact, null)));
            case DISCS_AREA -> any.map(result -> result.findings().discs()).map(this::area);
            case DISTANCE -> Dial.distance(analysis.boundary()).map(distance -> length(Digits.brief(distance, 4)));
            case FILM_ANGLE ->
                film.filter(result -> result.film().topology().tripleLines() > 0)
                        .flatMap(result -> angles(false));
            case LINE_ANGLE ->
                film.filter(result -> result.film().topology().tetrahedralPoints() > 0)
                        .flatMap(result -> angles(true));
            case BEND -> Optional.of(Digits.typeset(display.bend(), 4) + "°");
            case SAVING ->
                compared.map(result -> Results.saving(outcome.comparison(), Results.best(result, analysis.exact())));
            case ERROR_ESTIMATE -> film.map(result -> Digits.typeset(result.errorEstimate(), 2));
            case TRUE_ERROR -> film.flatMap(result -> ofExact(exact -> trueError(result, exact)));
            case LARGEST_GAP -> compared.map(this::largestGap);
            case STEPS -> any.map(result -> String.valueOf(result.iterations()));
            case RESIDUAL -> any.flatMap(this::shownStep).map(step -> Digits.typeset(step.residual(), 2));
            case SHOWN_AREA -> any.map(this::shownArea);
            case N ->
                Optional.of(String.valueOf(
                        outcome.previewN() > 0
                                ? outcome.previewN()
                                : analysis.solver().n()));
            case EXAGGERATION -> Optional.of(Digits.brief(display.exaggeration(), 3));
            case COPIES ->
                Optional.of(String.valueOf(
                        FilmScene.tiling(analysis.boundary(), display).copies().size()));
            case SHEETS ->
                film.map(result -> String.valueOf(result.film().topology().sheets()));
            case TRIPLE_LINES ->
                film.map(result -> String.valueOf(result.film().topology().tripleLines()));
            case VOLUME -> bubble.map(this::volume);
            case PRESSURE -> bubble.map(this::pressure);
        };
    }

    /** A whole sentence that says why {@link #find} has nothing. */
    public String whyMissing(Quantity quantity) {
        FilmResult solution = outcome.analysis().solution();
        if (solution == null) {
            return "This wire bears no film.";
        } else if (solution.snapped() || isTwoDiscs(solution.film().topology())) {
            return "The tube has snapped into two discs.";
        } else if (!solution.converged()) {
            return "The solver has not found this film.";
        }
        return switch (quantity) {
            case BILINEAR_AREA, SAVING, LARGEST_GAP -> "This film has no other surface to be compared with.";
            case EXACT_AREA, TRUE_ERROR -> "The exact area on this wire is not known.";
            case DISCS_AREA -> "This film is no tube between two loops.";
            case DISTANCE -> "This wire is not two loops.";
            case FILM_ANGLE -> "No sheets meet in this film.";
            case LINE_ANGLE -> "No lines meet in this film.";
            case VOLUME, PRESSURE -> "This film holds no bubble.";
            default -> "This film was found without steps.";
        };
    }

    /** A tube that is followed until it snaps leaves a film like any other. */
    private boolean isTwoDiscs(Topology topology) {
        return topology.equals(new Topology(2, 0, 0, true))
                && outcome.analysis().boundary().network().loops().size() == 2;
    }

    String volume(Bubble bubble) {
        return Results.volume(bubble, outcome.analysis().boundary());
    }

    String pressure(Bubble bubble) {
        return Results.pressure(
                bubble, outcome.film().orElseThrow(), outcome.analysis().boundary(), 4);
    }

    private String area(Area area) {
        return Results.inUnit(
                Results.trusted(area.value(), area.errorEstimate(), mostDigits),
                outcome.analysis().boundary(),
                true);
    }

    private String length(String text) {
        return Results.inUnit(text, outcome.analysis().boundary(), false);
    }

    private Optional<String> angles(boolean betweenLines) {
        return outcome.previewN() > 0
                ? Optional.of(PENDING)
                : PlateauAngle.range(outcome.angles(), betweenLines).map(Results::angles);
    }

    private Optional<String> ofExact(Function<FilmResult, String> reading) {
        Analysis analysis = outcome.analysis();
        boolean awaited = outcome.exactPending()
                && Solvers.hasExactSolution(analysis.boundary().network());
        return Optional.ofNullable(analysis.exact()).map(reading).or(() -> Optional.of(PENDING)
                .filter(dots -> awaited));
    }

    private String largestGap(FilmResult film) {
        Double gap = outcome.largestGaps().get(display.gap());
        return gap == null
                ? PENDING
                : length(Results.gap(
                        gap, film, outcome.analysis().boundary().wireframe().diameter()));
    }

    private static String trueError(FilmResult film, FilmResult exact) {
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
        return area(shown.equals(solution.film()) ? new Area(solution.area(), solution.errorEstimate()) : shown.area());
    }
}
