package dev.soapfilm.app;

import dev.soapfilm.app.dialog.GalleryDialog;
import dev.soapfilm.app.model.Motion;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.app.panel.LessonBar;
import dev.soapfilm.app.panel.SidePanels;
import dev.soapfilm.app.panel.StatusBar;
import dev.soapfilm.app.panel.ViewBars;
import dev.soapfilm.app.viewport.Viewport;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Puts the menus, columns and bars round the viewport. */
final class WindowLayout {
    /** Where the viewport will lie once that is done, near enough that it does not seem to move. */
    static final Insets MARGINS = new Insets(72, 267, 66, 281);

    private WindowLayout() {}

    static void install(MainWindow window, BorderPane root) {
        Workbench bench = window.bench;
        Viewport viewport = window.viewport;
        // First, or the first control would load JavaFX's default theme only to have it replaced.
        Appearance.install(root.getScene(), bench);
        LessonBar lessons = new LessonBar(bench);
        WindowKeys keys = new WindowKeys(bench, viewport, lessons);
        keys.install(root.getScene());

        HBox middle = new HBox(viewport, SidePanels.presentedPlot(bench));
        HBox.setHgrow(viewport, Priority.ALWAYS);
        VBox.setVgrow(middle, Priority.ALWAYS);
        Region views = ViewBars.views(bench.model);
        Region options = ViewBars.options(bench, lessons.visibleProperty());
        VBox centre = new VBox(views, middle, options, lessons);
        centre.setMinWidth(0);
        root.setPadding(Insets.EMPTY);
        root.setCenter(centre);
        root.setTop(new Menus(window, lessons, keys).bar());
        root.setLeft(SidePanels.left(bench, () -> GalleryDialog.show(window.stage, bench)));
        root.setRight(SidePanels.right(bench, new Motion(bench), window.exports::plots));
        root.setBottom(new StatusBar(bench));
        bench.presenting.addListener((property, was, presenting) -> {
            // Hidden and not removed, so that the menu's shortcuts keep working.
            List.of(root.getTop(), root.getLeft(), root.getRight(), root.getBottom(), views, options)
                    .forEach(part -> Controls.setShown(part, !presenting));
            window.stage.setFullScreen(presenting);
            viewport.requestFocus();
        });
        viewport.requestFocus();
    }
}
