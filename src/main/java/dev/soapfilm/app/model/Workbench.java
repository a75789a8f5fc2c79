package dev.soapfilm.app.model;

import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Everything that the window's parts share: the scene, its solution, and the state that is not part of a scene. */
public final class Workbench implements AutoCloseable {
    /** The value of {@link #dragAxis} and {@link #selectedHandle} for none. */
    public static final int NONE = -1;

    public final SceneModel model;
    public final SolveService solver;
    public final WireEdits edits = new WireEdits(this);
    public final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    public final BooleanProperty presenting = new SimpleBooleanProperty();
    public final BooleanProperty draggingCorner = new SimpleBooleanProperty();
    public final BooleanProperty turning = new SimpleBooleanProperty();
    public final BooleanProperty playing = new SimpleBooleanProperty();
    public final BooleanProperty hintSeen = new SimpleBooleanProperty();
    public final ObjectProperty<Integer> dragAxis = new SimpleObjectProperty<>(NONE);
    public final IntegerProperty selectedHandle = new SimpleIntegerProperty(NONE);

    /** The plot that a lesson wants to be seen, if any. */
    public final ObjectProperty<Optional<PlotKind>> lessonPlot = new SimpleObjectProperty<>(Optional.empty());

    /** The values under the pointer. */
    public final StringProperty hover = new SimpleStringProperty("");

    public final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);

    /** The exports that are running or waiting, oldest first. */
    public final ObservableList<Job> jobs = FXCollections.observableArrayList();

    private final Throttle readOuts;
    private final List<LatestTask> tasks = new ArrayList<>();

    /** A passing message for the status bar. */
    public record Notice(String text, boolean error) {
        public static final Notice NONE = new Notice("", false);
    }

    public Workbench(FilmScene start) {
        model = new SceneModel(start, task("framing"));
        solver = new SolveService(model);
        readOuts = new Throttle(model.inGestureProperty());
    }

    /** A background thread that ends with the window. */
    public LatestTask task(String name) {
        LatestTask task = new LatestTask(name);
        tasks.add(task);
        return task;
    }

    /** Runs an edit; bad input leaves the scene as it is and is named in the status bar. */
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
        return model.scene().display().theme(theme.get());
    }

    /** Or says in the status bar why this view has no meaning here. */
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
