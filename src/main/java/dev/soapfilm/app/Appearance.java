package dev.soapfilm.app;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.viewport.NodePainter;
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
        String family = NodePainter.fontFamily();
        Runnable resize = () -> {
            long size = typeSize(scene, bench.presenting.get());
            scene.getRoot().setStyle("-fx-font-family: '" + family + "'; -fx-font-size: " + size + "px;");
        };
        scene.heightProperty().subscribe(resize);
        scene.widthProperty().subscribe(resize);
        bench.presenting.subscribe(presenting -> resize.run());
    }

    /** Columns and bars are measured in ems, so this scales the whole window. */
    private static long typeSize(Scene scene, boolean presenting) {
        if (presenting) {
            return Math.round(Math.max(18, scene.getHeight() / 38));
        }
        return scene.getHeight() >= 950 && scene.getWidth() >= 1600 ? 15 : scene.getWidth() >= 1160 ? 13 : 11;
    }
}
