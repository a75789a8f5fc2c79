package dev.soapfilm.app;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.viewport.CanvasPainter;
import javafx.application.Application;
import javafx.scene.Scene;

/** The theme and the type size. */
final class Appearance {
    private Appearance() {}

    static void install(Scene scene, Workbench bench) {
        bench.theme.subscribe(
                theme -> Application.setUserAgentStylesheet("/atlantafx/base/theme/primer-" + theme.key() + ".bss"));
        scene.getStylesheets()
                .add(requireNonNull(Appearance.class.getResource("soapfilm.css"))
                        .toExternalForm());
        String family = CanvasPainter.fontFamily();
        Runnable resize = () -> {
            long size = bench.presenting.get()
                    ? Math.round(Math.max(18, scene.getHeight() / 38))
                    : scene.getHeight() >= 950 && scene.getWidth() >= 1600 ? 15 : 13;
            scene.getRoot().setStyle("-fx-font-family: '" + family + "'; -fx-font-size: " + size + "px;");
        };
        scene.heightProperty().subscribe(resize);
        scene.widthProperty().subscribe(resize);
        bench.presenting.subscribe(presenting -> resize.run());
    }
}
