package dev.soapfilm.app.dialog;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Study;
import dev.soapfilm.raster.Background;
import dev.soapfilm.raster.Pictures;
import dev.soapfilm.scene.Camera;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;

/** The presets, each with a thumbnail. */
public final class GalleryDialog {
    private static final int WIDTH = 170;
    private static final int HEIGHT = 118;
    private static final int COLUMNS = 5;
    private static final Map<String, Image> THUMBNAILS = new ConcurrentHashMap<>();

    private GalleryDialog() {}

    public static void show(Window owner, Workbench bench) {
        GridPane grid = new GridPane(8, 8);
        Dialog<ButtonType> dialog = Dialogs.create(owner, "Presets", grid, ButtonType.CLOSE);
        Map<Preset, ImageView> views = new EnumMap<>(Preset.class);
        for (Preset preset : Preset.values()) {
            ImageView view = new ImageView();
            view.setFitWidth(WIDTH);
            view.setFitHeight(HEIGHT);
            Button tile = Controls.button(preset.label(), preset.description(), () -> {
                dialog.close();
                bench.model.load(preset.scene());
            });
            tile.setId("preset-" + preset.key());
            tile.setGraphic(view);
            tile.getStyleClass().add("tile-button");
            grid.add(tile, views.size() % COLUMNS, views.size() / COLUMNS);
            views.put(preset, view);
        }
        Background background = Background.of(bench.theme.get());
        Dialogs.task(dialog)
                .submit(ticket -> views.forEach((preset, view) -> {
                    ticket.throwIfCancelled();
                    Image image = THUMBNAILS.computeIfAbsent(
                            preset.key() + background.key(), key -> thumbnail(preset.scene(), background));
                    ticket.deliver(() -> view.setImage(image));
                }));
        dialog.show();
    }

    private static Image thumbnail(FilmScene scene, Background background) {
        Figure figure = Figure.of(Study.solve(scene), scene.display(), background.theme(), Figure.DRAFT);
        Camera close = scene.camera()
                .aimedAt(scene.camera().target(), 0.92 * scene.camera().radius());
        Layout layout = Layout.bare(figure, close, 2 * WIDTH, 2 * HEIGHT);
        return Dialogs.toImage(Pictures.render(layout, background, painter -> {}));
    }
}
