package dev.soapfilm.app;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.viewport.NodePainter;
import javafx.application.Application;
import javafx.scene.Scene;

/** The theme and the type size. */
final class Appearance {
    private Appearance() {}

    /** Comes before any control, which would otherwise load JavaFX's default theme only to have it replaced. */
    static void install(Scene scene, Workbench bench) {
        bench.shownThemeProperty()
                .subscribe(theme ->
                        Application.setUserAgentStylesheet("/atlantafx/base/theme/primer-" + theme.key() + ".bss"));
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
        return scene.getHeight() >= 950 && scene.getWidth() >= 1600 ? 15 : typeSize(scene.getWidth());
    }

    static long typeSize(double width) {
        return width >= 1160 ? 13 : width >= 900 ? 11 : 9;
    }
}
