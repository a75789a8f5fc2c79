package dev.soapfilm.app.model;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Camera;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The current scene and its history. */
public final class SceneModel {
    private static final int HISTORY = 500;

    private final ReadOnlyObjectWrapper<FilmScene> scene;
    private final ReadOnlyBooleanWrapper inGesture = new ReadOnlyBooleanWrapper();
    private final ObservableList<Edit> undoable = FXCollections.observableArrayList();
    private final ObservableList<Edit> redoable = FXCollections.observableArrayList();
    private final LatestTask framing;
    private boolean gestureHasEdit;
    private boolean framingPending;
    private boolean looking;
    private boolean nudging;

    /** Whether the user has moved the camera since the program last chose one. */
    private boolean cameraTaken;

    /** The scene as it was loaded, until it is known whether its camera was a chosen one. */
    private @Nullable FilmScene unjudged;

    private record Edit(FilmScene before, FilmScene after) {}

    SceneModel(FilmScene start, LatestTask framing) {
        this.framing = framing;
        unjudged = start;
        scene = new ReadOnlyObjectWrapper<>(start);
    }

    public FilmScene scene() {
        return scene.get();
    }

    public ReadOnlyObjectProperty<FilmScene> sceneProperty() {
        return scene.getReadOnlyProperty();
    }

    /** True while something is being dragged. */
    public ReadOnlyBooleanProperty inGestureProperty() {
        return inGesture.getReadOnlyProperty();
    }

    /** Calls back now, and whenever this part of the scene changes. */
    public <T> void watch(Function<FilmScene, T> part, Consumer<T> callback) {
        callback.accept(part.apply(scene()));
        scene.addListener((property, before, after) -> {
            if (!Objects.equals(part.apply(before), part.apply(after))) {
                callback.accept(part.apply(scene()));
            }
        });
    }

    /** An edit that can be undone. A new solve has other steps, so it ends a replay. */
    public void change(UnaryOperator<FilmScene> change) {
        FilmScene after = withSuitedCamera(change.apply(scene()));
        boolean resolves =
                !after.boundary().equals(scene().boundary()) || !after.solver().equals(scene().solver());
        record(resolves ? after.withDisplay(display -> display.step = Display.RESULT) : after);
    }

    /** A shape and a heat map are best seen from different directions, unless the user has taken the camera in hand. */
    private FilmScene withSuitedCamera(FilmScene after) {
        FilmScene before = scene();
        if (before.display().hasHeatMap() == after.display().hasHeatMap() || after.isSlowToFrame()) {
            return after;
        }
        if (unjudged != null) {
            cameraTaken |= !unjudged.isSlowToFrame() && !unjudged.isFacing();
            unjudged = null;
        }
        return cameraTaken ? after : Framing.FACE.apply(after);
    }

    private void noteFraming(Framing how) {
        if (how == Framing.FACE) {
            cameraTaken = false;
            unjudged = null;
        }
    }

    /** An edit after which the camera is moved to suit it, as part of the same edit. */
    public void change(UnaryOperator<FilmScene> change, Framing how) {
        noteFraming(how);
        if (!change.apply(scene()).isSlowToFrame()) {
            change(before -> how.apply(change.apply(before)));
        } else {
            change(change);
            frameInBackground(how, true);
        }
    }

    /** Loads a scene that may take a moment to make, such as a periodic preset. */
    public void loadInBackground(Supplier<FilmScene> make) {
        inBackground(make, this::load);
    }

    /** Whether the camera or the scene is about to change by itself. */
    public boolean isFraming() {
        return framingPending;
    }

    /** Framing copies or a bent film means making them, which is no work for the JavaFX thread. */
    private void frameInBackground(Framing how, boolean partOfEdit) {
        FilmScene start = scene();
        inBackground(() -> how.apply(start), framed -> {
            if (!scene().equals(start)) {
                return;
            }
            int last = undoable.size() - 1;
            if (partOfEdit && last >= 0 && undoable.get(last).after().equals(start)) {
                undoable.set(last, new Edit(undoable.get(last).before(), framed));
            }
            scene.set(framed);
        });
    }

    private void inBackground(Supplier<FilmScene> make, Consumer<FilmScene> then) {
        framingPending = true;
        framing.submit(ticket -> {
            FilmScene made = make.get();
            ticket.deliver(() -> {
                framingPending = false;
                then.accept(made);
            });
        });
    }

    /** A small edit of the boundary, such as a key makes, through which the film on show is followed. */
    public void nudge(UnaryOperator<Boundary> change) {
        nudging = true;
        try {
            change(current -> current.withBoundary(change.apply(current.boundary())));
        } finally {
            nudging = false;
        }
    }

    boolean isNudging() {
        return nudging;
    }

    public void changeDisplay(Consumer<Display.Draft> change) {
        change(current -> current.withDisplay(change));
    }

    /** Replaces the whole scene, as one edit. */
    public void load(FilmScene after) {
        cameraTaken = false;
        unjudged = after;
        record(after);
    }

    private void record(FilmScene after) {
        if (after.equals(scene())) {
            return;
        }
        FilmScene before = gestureHasEdit ? undoable.remove(undoable.size() - 1).before() : scene();
        undoable.add(new Edit(before, after));
        if (undoable.size() > HISTORY) {
            undoable.remove(0);
        }
        gestureHasEdit = inGesture.get();
        redoable.clear();
        scene.set(after);
    }

    /** Moving the camera is not an edit. */
    public void look(UnaryOperator<Camera> move) {
        cameraTaken = true;
        looking = true;
        try {
            scene.set(scene().withCamera(move.apply(scene().camera())));
        } finally {
            looking = false;
        }
    }

    /** Whether the change that listeners are hearing of is the user's own move of the camera. */
    public boolean isLooking() {
        return looking;
    }

    /** Makes a point the centre of the orbit. */
    public void centreOn(Vec3 point) {
        cameraTaken = true;
        scene.set(scene().withCamera(
                        scene().camera().aimedAt(point, scene().camera().radius())));
    }

    public void frame(Framing how) {
        noteFraming(how);
        if (!scene().isSlowToFrame()) {
            scene.set(how.apply(scene()));
        } else {
            frameInBackground(how, false);
        }
    }

    public void fit() {
        frame(Framing.FIT);
    }

    /** Nor is stepping through the iterates. */
    public void showStep(int step) {
        scene.set(scene().withDisplay(display -> display.step = step));
    }

    /** Until the gesture ends, all edits count as one. */
    public void beginGesture() {
        inGesture.set(true);
    }

    public void endGesture() {
        gestureHasEdit = false;
        inGesture.set(false);
    }

    public BooleanBinding nothingToUndo() {
        return Bindings.isEmpty(undoable);
    }

    public BooleanBinding nothingToRedo() {
        return Bindings.isEmpty(redoable);
    }

    public void undo() {
        travel(undoable, redoable, Edit::before);
    }

    public void redo() {
        travel(redoable, undoable, Edit::after);
    }

    private void travel(List<Edit> from, List<Edit> to, Function<Edit, FilmScene> side) {
        if (from.isEmpty() || inGesture.get()) {
            return;
        }
        Edit edit = from.remove(from.size() - 1);
        to.add(edit);
        boolean movedCamera = !edit.before().camera().equals(edit.after().camera());
        scene.set(movedCamera ? side.apply(edit) : side.apply(edit).withCamera(scene().camera()));
    }
}
