package dev.soapfilm.app;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.io.home.Home;
import dev.soapfilm.io.home.Preferences;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Keeps the scene and the preferences for next time: shortly after each change, and when the window closes. */
final class Session {
    private final MainWindow window;
    private final Path home;
    private final PauseTransition autosave = new PauseTransition(Duration.seconds(3));
    private Preferences preferences;

    Session(MainWindow window, Path home, Preferences preferences) {
        this.window = window;
        this.home = home;
        this.preferences = preferences;
        autosave.setOnFinished(event -> save());
        window.bench.model.sceneProperty().addListener((property, before, after) -> autosave.playFromStart());
    }

    void end() {
        autosave.stop();
        autosave.setOnFinished(null);
        save();
    }

    private void save() {
        Stage stage = window.stage;
        Workbench bench = window.bench;
        boolean ownSize = !stage.isMaximized() && !bench.presenting.get();
        preferences = new Preferences(
                bench.theme.get(),
                bench.allDigits.get(),
                ownSize ? stage.getScene().getWidth() : preferences.width(),
                ownSize ? stage.getScene().getHeight() : preferences.height(),
                stage.isMaximized(),
                List.copyOf(window.documents.recent));
        Preferences now = preferences;
        FilmScene scene = bench.model.scene();
        window.files.inBackground(() -> Home.save(home, scene, now));
    }
}
