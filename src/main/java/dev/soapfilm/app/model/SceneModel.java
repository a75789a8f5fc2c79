package dev.soapfilm.app.model;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solve.FilmChoice;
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
    private final ReadOnlyObjectWrapper<Document> document = new ReadOnlyObjectWrapper<>(new Document());
    private final ReadOnlyBooleanWrapper inGesture = new ReadOnlyBooleanWrapper();
    private final ObservableList<Edit> undoable = FXCollections.observableArrayList();
    private final ObservableList<Edit> redoable = FXCollections.observableArrayList();
    private final LatestTask framing;
    private boolean gestureHasEdit;
    private boolean framingPending;
    private boolean looking;
    private boolean following;

    /** Whether the user has moved the camera since the program last chose one. */
    private boolean cameraTaken;

    /** The scene as it was loaded, until it is known whether its camera was a chosen one. */
    private @Nullable FilmScene unjudged;

    private record State(FilmScene scene, Document document) {}

    private record Edit(State before, State after) {}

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

    public Document document() {
        return document.get();
    }

    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    /** Lets Undo go back to the scene that the window would have opened with. */
    public void follow(FilmScene earlier) {
        undoable.add(new Edit(new State(earlier, new Document()), new State(scene(), document())));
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
        change(change, document());
    }

    private void change(UnaryOperator<FilmScene> change, Document itsDocument) {
        FilmScene after = withSuitedCamera(change.apply(scene()));
        boolean resolves =
                !after.boundary().equals(scene().boundary()) || !after.solver().equals(scene().solver());
        FilmChoice film = scene().solver().film();
        // A chosen film that the edit keeps is followed too, since its pops and bubbles name places on the old wire.
        following |=
                !film.equals(FilmChoice.USUAL) && film.equals(after.solver().film());
        try {
            record(resolves ? after.withDisplay(display -> display.step = Display.RESULT) : after, itsDocument);
        } finally {
            following = false;
        }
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
        change(change, how, document());
    }

    /** An edit that moves the camera to suit it, and whose result belongs to this document. */
    public void change(UnaryOperator<FilmScene> change, Framing how, Document itsDocument) {
        noteFraming(how);
        if (!change.apply(scene()).isSlowToFrame()) {
            change(before -> how.apply(change.apply(before)), itsDocument);
        } else {
            change(change, itsDocument);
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
            if (partOfEdit && last >= 0 && undoable.get(last).after().scene().equals(start)) {
                undoable.set(last, new Edit(undoable.get(last).before(), new State(framed, document())));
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
        FilmScene after = scene().moved(change.apply(scene().boundary()));
        following = true;
        change(current -> after);
    }

    /** Whether the edit that listeners are hearing of carries the film on show along. */
    boolean isFollowing() {
        return following;
    }

    /** Says which film the current wire has been followed to. That is part of the edit that moved it, and no edit of its own. */
    void pin(FilmChoice film) {
        FilmScene current = scene();
        UnaryOperator<State> pinned = state -> state.scene().boundary().equals(current.boundary())
                        && state.scene().solver().equals(current.solver())
                ? new State(state.scene().withFilm(film), state.document())
                : state;
        for (int k = undoable.size() - 1; k >= 0; k--) {
            Edit edit = undoable.get(k);
            Edit amended = new Edit(pinned.apply(edit.before()), pinned.apply(edit.after()));
            undoable.set(k, amended);
            if (amended.before().equals(edit.before())) {
                break;
            }
        }
        scene.set(current.withFilm(film));
    }

    public void changeDisplay(Consumer<Display.Draft> change) {
        change(current -> current.withDisplay(change));
    }

    /** Replaces the whole scene by an untitled one, as one edit. */
    public void load(FilmScene after) {
        load(after, new Document());
    }

    public void load(FilmScene after, Document itsDocument) {
        cameraTaken = false;
        unjudged = after;
        record(after, itsDocument);
    }

    private void record(FilmScene after, Document itsDocument) {
        if (after.equals(scene()) && itsDocument.file().equals(document().file())) {
            return;
        }
        State before = gestureHasEdit ? undoable.remove(undoable.size() - 1).before() : new State(scene(), document());
        undoable.add(new Edit(before, new State(after, itsDocument)));
        if (undoable.size() > HISTORY) {
            undoable.remove(0);
        }
        gestureHasEdit = inGesture.get();
        redoable.clear();
        document.set(itsDocument);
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

    /** Shows one of the iterates. That is not an edit. */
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

    private void travel(List<Edit> from, List<Edit> to, Function<Edit, State> side) {
        if (from.isEmpty() || inGesture.get()) {
            return;
        }
        Edit edit = from.remove(from.size() - 1);
        to.add(edit);
        boolean movedCamera =
                !edit.before().scene().camera().equals(edit.after().scene().camera());
        State state = side.apply(edit);
        document.set(state.document());
        scene.set(movedCamera ? state.scene() : state.scene().withCamera(scene().camera()));
    }
}
