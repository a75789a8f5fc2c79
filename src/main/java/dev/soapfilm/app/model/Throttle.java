package dev.soapfilm.app.model;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.util.Duration;

/** Runs a read-out's update at once, but only a few times a second during a drag, when frames matter more. */
final class Throttle {
    private static final Duration INTERVAL = Duration.millis(150);

    private final ReadOnlyBooleanProperty dragging;
    private final Set<Runnable> waiting = new LinkedHashSet<>();
    private final Set<Runnable> recent = new HashSet<>();
    private final PauseTransition pause = new PauseTransition(INTERVAL);

    Throttle(ReadOnlyBooleanProperty dragging) {
        this.dragging = dragging;
        pause.setOnFinished(event -> flush());
        dragging.addListener((property, was, is) -> flush());
    }

    void run(Runnable update) {
        if (dragging.get() && !recent.add(update)) {
            waiting.add(update);
        } else {
            update.run();
        }
        if (dragging.get()) {
            pause.play();
        }
    }

    private void flush() {
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        recent.retainAll(dragging.get() ? due : List.of());
        due.forEach(Runnable::run);
    }
}
