package dev.soapfilm.app;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.app.dialog.InfoDialogs;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.viewport.NodePainter;
import dev.soapfilm.app.viewport.Viewport;
import dev.soapfilm.io.home.Home;
import dev.soapfilm.io.home.Preferences;
import java.net.URL;
import java.util.Optional;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Puts the window together. */
final class MainWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;

    /** Kept free on a small screen: the title bar's true height is known only once the window shows. */
    private static final double TITLE_BAR = 38;

    final Stage stage;
    final Workbench bench;
    final boolean gpu;
    final FileWork files;
    final Documents documents;
    final Exports exports;
    final Viewport viewport;

    private final Startup startup;
    private final Runnable onClosed;
    private final Preferences preferences;
    private boolean reportingError;

    /** {@code onClosed} runs on another thread, once the last file is written. */
    MainWindow(Stage stage, Startup startup, Runnable onClosed) {
        this.stage = stage;
        this.startup = startup;
        this.onClosed = onClosed;
        preferences = Home.preferences(startup.home());
        bench = new Workbench(startup.scene());
        Optional.ofNullable(startup.displaced()).ifPresent(bench.model::follow);
        bench.theme.set(preferences.theme());
        bench.allDigits.set(preferences.allDigits());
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
                Math.min(screen.getHeight() - TITLE_BAR, known ? preferences.height() : HEIGHT));
        scene.setFill(NodePainter.colour(startup.scene().display().theme(preferences.theme()).background));
        root.setPadding(WindowLayout.margins(scene.getWidth()));
        // The controls take longer to build and style than everything else together, so the surface goes first.
        FirstPaint.then(viewport, () -> WindowLayout.install(this, root, this::finishStarting));
        documents.acceptDrops(scene);
        Optional.ofNullable(startup.file())
                .ifPresent(file -> documents.adopt(bench.model.document(), file, startup.scene()));
        if (!startup.notice().isEmpty()) {
            bench.notice.set(new Workbench.Notice(startup.notice(), false));
        } else if (startup.renderer() == RendererKind.GPU && !gpu) {
            bench.notice.set(new Workbench.Notice("JavaFX has no 3D here, so the software renderer is drawing.", true));
        }
        stage.setScene(scene);
        // JavaFX would centre the content alone, and so push the status bar off a screen that it only just fits.
        if (Double.isNaN(stage.getY()) && scene.getHeight() > screen.getHeight() - 3 * TITLE_BAR) {
            stage.setX(screen.getMinX() + (screen.getWidth() - scene.getWidth()) / 2);
            stage.setY(screen.getMinY());
        }
        // The icon is not loaded in the background, since the stage ignores an icon that is still loading.
        URL icon = requireNonNull(MainWindow.class.getResource("icon.png"));
        stage.getIcons().add(new Image(icon.toExternalForm()));
        stage.setMaximized(preferences.maximised());
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        Session session = new Session(this, startup.home(), preferences);
        stage.setOnHidden(event -> {
            bench.close();
            session.end();
            files.finish(onClosed);
        });
        stage.show();
        viewport.requestFocus();
    }

    private void finishStarting() {
        WarmUp.firstDrag(bench);
        stage.setMinWidth(Math.min(stage.getWidth(), 900));
        stage.setMinHeight(Math.min(stage.getHeight(), 520));
    }

    /** One dialog at a time, since a fault in drawing would repeat with every frame. */
    private void report(Throwable error) {
        if (startup.debug()) {
            error.printStackTrace();
        }
        if (!reportingError && stage.isShowing()) {
            reportingError = true;
            bench.model.endGesture();
            InfoDialogs.failure(stage, error, startup.debug()).setOnHidden(event -> reportingError = false);
        }
    }
}
