package dev.soapfilm.app;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.app.dialog.Dialogs;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.viewport.NodePainter;
import dev.soapfilm.app.viewport.Viewport;
import dev.soapfilm.io.Home;
import dev.soapfilm.io.Preferences;
import dev.soapfilm.scene.FilmScene;
import java.util.List;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Puts the window together, and keeps what it must remember for next time. */
final class MainWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;

    final Stage stage;
    final Workbench bench;
    final boolean gpu;
    final FileWork files;
    final Documents documents;
    final Exports exports;
    final Viewport viewport;

    private final Startup startup;
    private final Runnable onClosed;
    private final PauseTransition autosave = new PauseTransition(Duration.seconds(3));
    private Preferences preferences;
    private boolean reportingError;

    /** {@code onClosed} runs on another thread, once the last file is written. */
    MainWindow(Stage stage, Startup startup, Runnable onClosed) {
        this.stage = stage;
        this.startup = startup;
        this.onClosed = onClosed;
        preferences = Home.preferences(startup.home());
        bench = new Workbench(startup.scene());
        bench.theme.set(preferences.theme());
        bench.hintSeen.set(preferences.hintSeen());
        gpu = startup.renderer() != RendererKind.SOFTWARE && Platform.isSupported(ConditionalFeature.SCENE3D);
        files = new FileWork(stage, bench);
        documents = new Documents(stage, bench, files);
        documents.recent.setAll(preferences.recentFiles());
        exports = new Exports(stage, bench, files);
        viewport = new Viewport(bench, gpu);
    }

    void show() {
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> Platform.runLater(() -> report(error)));
        BorderPane root = new BorderPane(viewport);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        boolean known = preferences.width() > 0;
        Scene scene = new Scene(
                root,
                Math.min(screen.getWidth(), known ? preferences.width() : WIDTH),
                Math.min(screen.getHeight(), known ? preferences.height() : HEIGHT));
        scene.setFill(NodePainter.colour(preferences.theme().background));
        root.setPadding(Furnishing.MARGINS);
        furnishAfterFirstFrame(root);
        documents.acceptDrops(scene);
        Optional.ofNullable(startup.file()).ifPresent(file -> documents.adopt(file, startup.scene()));
        if (startup.renderer() == RendererKind.GPU && !gpu) {
            bench.notice.set(new Workbench.Notice("JavaFX has no 3D here, so the software renderer is drawing.", true));
        }
        stage.setScene(scene);

        stage.getIcons()
                .add(new Image(
                        requireNonNull(MainWindow.class.getResource("icon.png")).toExternalForm(), true));

        if (preferences.maximised()) {
            stage.setMaximized(true);
        }
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setOnHidden(event -> close());
        autosave.setOnFinished(event -> remember());
        bench.model.sceneProperty().addListener((property, before, after) -> autosave.playFromStart());
        stage.show();
        viewport.requestFocus();
    }

    /** The controls take longer to build and style than everything else together, so the surface goes first. */
    private void furnishAfterFirstFrame(BorderPane root) {
        PauseTransition wait = new PauseTransition(Duration.seconds(1.5));
        wait.setOnFinished(event -> {
            viewport.setFrameListener((layout, figureReady) -> {});
            Furnishing.install(this, root);
            WarmUp.firstDrag(bench);

            stage.setMinWidth(Math.min(stage.getWidth(), 1024));
            stage.setMinHeight(Math.min(stage.getHeight(), 600));
        });
        wait.play();
        viewport.setFrameListener((layout, figureReady) -> {
            viewport.setFrameListener((later, ready) -> {});
            // One pulse starts drawing the frame, a snapshot waits for that, and two more let it reach the screen.
            new AnimationTimer() {
                private int pulses;

                @Override
                public void handle(long now) {
                    if (++pulses == 2) {
                        new Rectangle(1, 1).snapshot(null, null);
                    } else if (pulses == 4) {
                        stop();
                        wait.jumpTo(wait.getTotalDuration());
                    }
                }
            }.start();
        });
    }

    /** One dialog at a time, since a fault in drawing would repeat with every frame. */
    private void report(Throwable error) {
        if (!reportingError && stage.isShowing()) {
            reportingError = true;
            bench.model.endGesture();
            String place = error.getStackTrace().length > 0 ? "\nin " + error.getStackTrace()[0] : "";
            Dialogs.message(
                            stage,
                            "Something went wrong",
                            "Your scene is unchanged and can be saved. If you report this, please quote:\n\n" + error
                                    + place)
                    .setOnHidden(event -> reportingError = false);
        }
    }

    private void remember() {
        boolean ownSize = !stage.isMaximized() && !bench.presenting.get();
        preferences = new Preferences(
                bench.theme.get(),
                bench.hintSeen.get(),
                ownSize ? stage.getScene().getWidth() : preferences.width(),
                ownSize ? stage.getScene().getHeight() : preferences.height(),
                stage.isMaximized(),
                List.copyOf(documents.recent));
        Preferences now = preferences;
        FilmScene scene = bench.model.scene();
        files.inBackground(() -> Home.save(startup.home(), scene, now));
    }

    private void close() {
        bench.close();
        autosave.stop();
        autosave.setOnFinished(null);
        remember();
        files.finish(onClosed);
    }
}
