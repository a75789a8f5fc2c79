package dev.soapfilm.app.model;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Everything that the window's parts share: the scene, its solution, and the state that is not part of a scene. */
public final class Workbench implements AutoCloseable {
    /** The value of {@link #dragAxis} and {@link #selectedHandle} for none. */
    public static final int NONE = -1;

    public final SceneModel model;
    public final SolveService solver;
    public final Toolbox tools;
    public final FilmSearch films;
    public final WireEdits edits = new WireEdits(this);
    public final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    public final BooleanProperty presenting = new SimpleBooleanProperty();
    public final BooleanProperty draggingCorner = new SimpleBooleanProperty();
    public final BooleanProperty turning = new SimpleBooleanProperty();
    public final BooleanProperty playing = new SimpleBooleanProperty();

    public final ObjectProperty<Integer> dragAxis = new SimpleObjectProperty<>(NONE);
    public final IntegerProperty selectedHandle = new SimpleIntegerProperty(NONE);

    /** The plot that a lesson wants to be seen, if any. */
    public final ObjectProperty<Optional<PlotKind>> lessonPlot = new SimpleObjectProperty<>(Optional.empty());

    /** The look that sets the background of a whole lesson, while one is open. */
    public final ObjectProperty<Optional<Look>> lessonLook = new SimpleObjectProperty<>(Optional.empty());

    /** Whether the results' fine print is unfolded. */
    public final BooleanProperty allDigits = new SimpleBooleanProperty();

    /** The least area among the films that were found on this wire, once they are known and if there are several. */
    public final ObjectProperty<Optional<Area>> leastFound = new SimpleObjectProperty<>(Optional.empty());

    /** What the chosen tool does, for the status bar. */
    public final StringProperty hint = new SimpleStringProperty("");

    /** How the film on the screen is shown, such as by an exaggeration. */
    public final ObjectProperty<List<String>> notes = new SimpleObjectProperty<>(List.of());

    /** The values under the pointer. */
    public final StringProperty hover = new SimpleStringProperty("");

    public final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);

    /** The exports that are running or waiting, oldest first. */
    public final ObservableList<Job> jobs = FXCollections.observableArrayList();

    private final ObjectBinding<Theme> shownTheme;
    private final ObjectProperty<Optional<Analysis>> settledFilm = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable Document settledDocument;
    private final Throttle readOuts;
    private final List<LatestTask> tasks = new ArrayList<>();

    /** A passing message. */
    public record Notice(String text, boolean error) {
        public static final Notice NONE = new Notice("", false);
    }

    public Workbench(FilmScene start) {
        model = new SceneModel(start, task("framing"));
        solver = new SolveService(model);
        readOuts = new Throttle(model.inGestureProperty());
        solver.outcomeProperty().subscribe(this::noteFilm);
        shownTheme = Bindings.createObjectBinding(
                () -> model.scene()
                        .display()
                        .edit(display -> display.look = lessonLook.get().orElse(display.look))
                        .theme(theme.get()),
                model.sceneProperty(),
                lessonLook,
                theme);
        tools = new Toolbox(this);
        films = new FilmSearch(this);
    }

    /** A background thread that ends with the window. */
    public LatestTask task(String name) {
        LatestTask task = new LatestTask(name);
        tasks.add(task);
        return task;
    }

    /** Runs an edit; bad input leaves the scene as it is and is named in a message. */
    public boolean attempt(Runnable edit) {
        try {
            notice.set(Notice.NONE);
            edit.run();
            return true;
        } catch (BadInputException e) {
            notice.set(new Notice(e.getMessage(), true));
            return false;
        }
    }

    /** Calls back now, and whenever the outcome or anything but the camera changes. */
    public void watchResults(Runnable callback) {
        solver.outcomeProperty().addListener((property, before, after) -> readOuts.run(callback));
        model.watch(
                scene -> List.of(scene.boundary(), scene.solver(), scene.display()), changed -> readOuts.run(callback));
    }

    /** Like {@link SceneModel#watch}, for a read-out that need not follow every frame of a drag. */
    public <T> void watchCalmly(Function<FilmScene, T> part, Consumer<T> callback) {
        Runnable update = () -> callback.accept(part.apply(model.scene()));
        model.watch(part, changed -> readOuts.run(update));
    }

    /** The user's theme, unless the look needs another. */
    public Theme shownTheme() {
        return shownTheme.get();
    }

    /** The look that the film on show has, which is never AUTO. */
    public Look shownLook() {
        Look chosen = model.scene().display().look();
        FilmResult solution = solver.outcome().analysis().solution();
        return solution != null ? chosen.on(solution.film()) : chosen == Look.AUTO ? Look.MATTE : chosen;
    }

    public ObservableValue<Theme> shownThemeProperty() {
        return shownTheme;
    }

    /**
     * Calls back with each film that is solved in full, and with the first preview of a scene that has been loaded.
     * Controls follow this, so they stay put during a drag.
     */
    public void watchFilm(Consumer<Analysis> callback) {
        settledFilm.subscribe(film -> film.ifPresent(callback));
    }

    private void noteFilm(Outcome outcome) {
        if (outcome.analysis().solution() != null
                && (outcome.previewN() == 0 || !model.document().equals(settledDocument))) {
            settledDocument = model.document();
            settledFilm.set(Optional.of(outcome.analysis()));
        }
    }

    /** Shows a view, or says why it has no meaning for this film. */
    public void showView(View view) {
        solver.outcome()
                .analysis()
                .obstacle(view)
                .ifPresentOrElse(
                        reason -> notice.set(new Notice(reason, true)),
                        () -> model.changeDisplay(display -> display.view = view));
    }

    public boolean isAnswered() {
        return solver.outcome().answers(model.scene());
    }

    public Readings readings() {
        return new Readings(solver.outcome(), model.scene().display());
    }

    public AnalysisSource analysis() {
        FilmScene scene = model.scene();
        Outcome known = solver.outcome();
        boolean ready = known.answers(scene)
                && !known.exactPending()
                && known.analysis().solution() != null;
        return new AnalysisSource(scene, ready ? known.analysis() : null);
    }

    @Override
    public void close() {
        turning.set(false);
        playing.set(false);
        solver.close();
        tasks.forEach(LatestTask::close);
    }
}
