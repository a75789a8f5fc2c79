package dev.soapfilm.app;

import dev.soapfilm.app.viewport.Viewport;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;

/** Waits for the viewport's first frame to reach the screen. */
final class FirstPaint extends AnimationTimer {
    private static final Duration PATIENCE = Duration.seconds(1.5);

    private final PauseTransition wait = new PauseTransition(PATIENCE);
    private int pulses;

    private FirstPaint() {}

    /** Runs the action once: after that frame, or when it is overdue. */
    static void then(Viewport viewport, Runnable action) {
        FirstPaint timer = new FirstPaint();
        viewport.setFrameListener((layout, figureReady) -> timer.start());
        timer.wait.setOnFinished(event -> {
            timer.stop();
            viewport.setFrameListener((layout, figureReady) -> {});
            action.run();
        });
        timer.wait.play();
    }

    /** One pulse starts drawing the frame, a snapshot waits for that, and two more let it reach the screen. */
    @Override
    public void handle(long now) {
        if (++pulses == 2) {
            new Rectangle(1, 1).snapshot(null, null);
        } else if (pulses == 4) {
            wait.jumpTo(PATIENCE);
        }
    }
}
