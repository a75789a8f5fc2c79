package dev.soapfilm.app;

import dev.soapfilm.scene.FilmScene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The longest wait for the JavaFX thread from the first surface until the menus and panels stand. */
public final class PanelsBenchmark {
    private PanelsBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path home = Files.createTempDirectory("soapfilm");
        Launcher.prepare(RendererKind.SOFTWARE);
        Platform.startup(() -> {});
        MainWindow window = Driver.get(() -> new MainWindow(
                new Stage(),
                new Startup(FilmScene.DEFAULT, null, null, RendererKind.SOFTWARE, home, "", false),
                () -> {}));
        Driver.run(window::show);
        Driver.await("the first frame", () -> window.viewport.shownLayout().isPresent());
        long start = System.nanoTime();
        try (Watchdog watchdog = new Watchdog()) {
            Driver.find("status");
            Driver.awaitFrame(window.stage.getScene());
            System.out.printf(
                    Locale.ROOT,
                    "Panels after %.0f ms; longest wait %.0f ms%n",
                    (System.nanoTime() - start) / 1e6,
                    watchdog.longestMillis());
        }
        Driver.run(window.stage::close);
        Platform.exit();
    }
}
