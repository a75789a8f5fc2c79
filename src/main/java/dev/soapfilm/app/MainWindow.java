package dev.soapfilm.app;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.app.dialog.Dialogs;
import dev.soapfilm.app.dialog.GalleryDialog;
import dev.soapfilm.app.model.Motion;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.app.panel.LessonBar;
import dev.soapfilm.app.panel.SidePanels;
import dev.soapfilm.app.panel.StatusBar;
import dev.soapfilm.app.panel.ViewBars;
import dev.soapfilm.app.viewport.Viewport;
import dev.soapfilm.io.Home;
import dev.soapfilm.io.Lesson;
import dev.soapfilm.io.Preferences;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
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
    final LessonBar lessons;
    final WindowKeys keys;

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
        lessons = new LessonBar(bench);
        keys = new WindowKeys(bench, viewport, lessons);
    }

    void show() {
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> Platform.runLater(() -> report(error)));
        BorderPane root = new BorderPane();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        boolean known = preferences.width() > 0;
        Scene scene = new Scene(
                root,
                Math.min(screen.getWidth(), known ? preferences.width() : WIDTH),
                Math.min(screen.getHeight(), known ? preferences.height() : HEIGHT));
        Appearance.install(scene, bench);
        arrange(root);
        keys.install(scene);
        documents.acceptDrops(scene);
        Optional.ofNullable(startup.file()).ifPresent(file -> documents.adopt(file, startup.scene()));
        if (startup.renderer() == RendererKind.GPU && !gpu) {
            bench.notice.set(new Workbench.Notice("JavaFX has no 3D here, so the software renderer is drawing.", true));
        }
        stage.setScene(scene);
        stage.getIcons()
                .add(new Image(
                        requireNonNull(MainWindow.class.getResource("icon.png")).toExternalForm(), true));
        stage.setMinWidth(Math.min(screen.getWidth(), 1000));
        stage.setMinHeight(Math.min(screen.getHeight(), 560));
        stage.setMaximized(preferences.maximised());
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setOnHidden(event -> close());
        autosave.setOnFinished(event -> remember());
        bench.model.sceneProperty().addListener((property, before, after) -> autosave.playFromStart());
        stage.show();
        viewport.requestFocus();
    }

    private void arrange(BorderPane root) {
        Label hint =
                Controls.named(Controls.label("Drag a corner, A, B, C or D, and the film follows", "hint"), "Hint", "");
        hint.setAccessibleText(hint.getText());
        hint.setMouseTransparent(true);
        hint.visibleProperty()
                .bind(bench.hintSeen
                        .not()
                        .and(bench.presenting.not())
                        .and(lessons.visibleProperty().not()));
        StackPane stack = new StackPane(viewport, hint);
        StackPane.setAlignment(hint, Pos.BOTTOM_CENTER);
        HBox middle = new HBox(stack, SidePanels.presentedPlot(bench));
        HBox.setHgrow(stack, Priority.ALWAYS);
        VBox.setVgrow(middle, Priority.ALWAYS);
        Region views = ViewBars.views(bench.model);
        Region options = ViewBars.options(bench.model);
        VBox centre = new VBox(views, middle, options, lessons);
        centre.setMinWidth(0);
        root.setCenter(centre);
        root.setTop(new Menus(this).bar());
        root.setLeft(SidePanels.left(bench, () -> GalleryDialog.show(stage, bench)));
        root.setRight(SidePanels.right(bench, new Motion(bench), exports::plots));
        root.setBottom(new StatusBar(bench));
        bench.presenting.addListener((property, was, presenting) -> {
            // Hidden and not removed, so that the menu's shortcuts keep working.
            List.of(root.getTop(), root.getLeft(), root.getRight(), root.getBottom(), views, options)
                    .forEach(part -> Controls.setShown(part, !presenting));
            stage.setFullScreen(presenting);
            viewport.requestFocus();
        });
    }

    void openLesson(Path file) {
        files.run("Not opened", () -> Lesson.open(file), lessons::start);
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
