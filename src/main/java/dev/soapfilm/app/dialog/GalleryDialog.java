package dev.soapfilm.app.dialog;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.raster.Images;
import dev.soapfilm.scene.Camera;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solver.SolveListener;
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
    private static final int WIDTH = 140;
    private static final int HEIGHT = 100;
    private static final int TILE_WIDTH = 162;
    private static final Map<String, Image> THUMBNAILS = new ConcurrentHashMap<>();

    private GalleryDialog() {}

    public static void show(Window owner, Workbench bench) {
        GridPane grid = new GridPane(6, 6);
        int columns = (int) Math.max(3, Math.min(7, (owner.getWidth() - 70) / TILE_WIDTH));
        Dialog<ButtonType> dialog = Dialogs.create(owner, "Presets", grid, ButtonType.CLOSE);
        Map<Preset, ImageView> views = new EnumMap<>(Preset.class);
        for (Preset preset : Preset.values()) {
            ImageView view = new ImageView();
            view.setFitWidth(WIDTH);
            view.setFitHeight(HEIGHT);
            Button tile = Controls.button(preset.label(), preset.description(), () -> {
                dialog.close();
                bench.model.loadInBackground(preset::galleryScene);
            });
            tile.setId("preset-" + preset.key());
            tile.setGraphic(view);
            tile.getStyleClass().add("tile-button");
            grid.add(tile, views.size() % columns, views.size() / columns);
            views.put(preset, view);
        }
        Background background = Background.of(bench.shownTheme());
        Dialogs.task(dialog)
                .submit(ticket -> views.forEach((preset, view) -> {
                    ticket.throwIfCancelled();
                    String key = preset.key() + background.key();
                    Image known = THUMBNAILS.get(key);
                    Image image = known != null
                            ? known
                            : thumbnail(
                                    preset.galleryScene().withSolver(SolverChoice.DEFAULT.withN(12)),
                                    background,
                                    ticket);
                    THUMBNAILS.put(key, image);
                    ticket.deliver(() -> view.setImage(image));
                }));
        dialog.show();
    }

    private static Image thumbnail(FilmScene scene, Background background, SolveListener listener) {
        ViewData data = ViewData.of(
                Analysis.solve(scene, listener), scene.display(), ViewData.DRAFT, listener::throwIfCancelled);
        Figure figure = Figure.of(data, scene.display(), background.theme());
        Camera close = scene.camera()
                .aimedAt(scene.camera().target(), 0.92 * scene.camera().radius());
        Layout layout = Layout.bare(figure, close, 2 * WIDTH, 2 * HEIGHT);
        return Dialogs.toImage(Images.of(
                new Picture(2 * WIDTH, 2 * HEIGHT, background, layout, painter -> {}), listener::throwIfCancelled));
    }
}
