package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.scene.camera.Camera;
import javafx.animation.AnimationTimer;

/** The camera that is on show. It follows the user's hand at once, but glides to where the program puts it. */
final class CameraGlide extends AnimationTimer {
    private static final double SECONDS = 0.35;

    private final Runnable onMove;
    private Camera from;
    private Camera to;
    private long start;
    private double share = 1;

    CameraGlide(SceneModel model, Runnable onMove) {
        this.onMove = onMove;
        from = model.scene().camera();
        to = from;
        model.sceneProperty().addListener((property, before, after) -> {
            if (!after.camera().equals(to)) {
                boolean glides = !model.isLooking()
                        && !model.inGestureProperty().get()
                        && before.boundary().equals(after.boundary())
                        && before.display().periodic() == after.display().periodic();
                from = camera();
                to = after.camera();
                start = System.nanoTime();
                share = glides ? 0 : 1;
                if (glides) {
                    start();
                }
            }
        });
    }

    Camera camera() {
        return isGliding() ? from.towards(to, share * share * (3 - 2 * share)) : to;
    }

    boolean isGliding() {
        return share < 1;
    }

    @Override
    public void handle(long now) {
        share = Math.max(share, Math.min(1, (System.nanoTime() - start) / 1e9 / SECONDS));
        if (!isGliding()) {
            stop();
        }
        onMove.run();
    }
}
