package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import java.util.Locale;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;

/** Drags a corner and undoes it, on a system where the tests do not run. */
public final class DragCheck {
    private DragCheck() {}

    /** Takes the renderer, and a folder for the last scene. */
    public static void main(String[] args) {
        Path folder = Path.of(args[1]);
        RendererKind renderer = RendererKind.valueOf(args[0].toUpperCase(Locale.ROOT));
        try (Driver driver = new Driver(renderer, FilmScene.DEFAULT, folder)) {
            assertThat(driver.window.gpu).as("drawing with JavaFX 3D").isEqualTo(renderer == RendererKind.GPU);
            String area = Driver.text("minimal-area");
            Point2D from = Driver.centre(Driver.find("handle-B"));
            Point2D to = from.add(-90, 60);
            driver.drag(from, to, MouseButton.PRIMARY);
            driver.settle();
            assertThat(Driver.centre(Driver.find("handle-B")).distance(to)).isLessThan(1.5);
            assertThat(Driver.text("minimal-area")).isNotEqualTo(area);
            driver.shortcut(KeyCode.Z);
            Driver.await("the undoing", () -> driver.bench.model.scene().equals(FilmScene.DEFAULT));
        } finally {
            Platform.exit();
        }
    }
}
