package dev.soapfilm.app;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.LessonBar;
import dev.soapfilm.app.viewport.Viewport;
import dev.soapfilm.scene.View;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keys that work wherever the focus is, a presenter's clicker among them. */
final class WindowKeys {
    private final Workbench bench;
    private final Viewport viewport;
    private final LessonBar lessons;
    private boolean typingShortcut;
    private boolean travelled;

    WindowKeys(Workbench bench, Viewport viewport, LessonBar lessons) {
        this.bench = bench;
        this.viewport = viewport;
        this.lessons = lessons;
    }

    void install(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            typingShortcut = event.getTarget() instanceof TextInputControl;
            Platform.runLater(() -> {
                typingShortcut = false;
                travelled = false;
            });
            if (handle(event)) {
                event.consume();
            }
        });
    }

    /** Whether the key that is being handled was pressed in a text field. */
    boolean isTypingShortcut() {
        return typingShortcut;
    }

    /** Whether the key that is being handled has undone or redone an edit already. */
    boolean hasJustTravelled() {
        return travelled;
    }

    private boolean handle(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.PAGE_DOWN || key == KeyCode.PAGE_UP) {
            return page(key == KeyCode.PAGE_DOWN ? 1 : -1);
        } else if (key == KeyCode.F6) {
            viewport.requestFocus();
        } else if (key == KeyCode.ESCAPE) {
            bench.solver.cancel();
            bench.selectedHandle.set(Workbench.NONE);
            bench.presenting.set(false);
        } else if (event.isShortcutDown() && (key == KeyCode.Z || key == KeyCode.Y)) {
            // A field would keep this for its own text, though what it entered is already an edit of the scene.
            Runnable travel = key == KeyCode.Y || event.isShiftDown() ? bench.model::redo : bench.model::undo;
            travel.run();
            travelled = true;
            return true;
        }
        return false;
    }

    private boolean page(int pages) {
        if (lessons.isOpen()) {
            lessons.turn(pages);
        } else if (bench.presenting.get()) {
            List<View> views = Stream.of(View.values())
                    .filter(view ->
                            bench.solver.outcome().analysis().obstacle(view).isEmpty())
                    .toList();
            bench.model.changeDisplay(display ->
                    display.view = views.get(Math.floorMod(views.indexOf(display.view) + pages, views.size())));
        }
        return lessons.isOpen() || bench.presenting.get();
    }
}
