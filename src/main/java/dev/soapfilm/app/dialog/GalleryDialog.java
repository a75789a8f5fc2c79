package dev.soapfilm.app.dialog;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.PresetGroup;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.SolveListener;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The presets in their groups. It opens at once, and the thumbnails fill in. */
public final class GalleryDialog {
    private static final int WIDTH = 120;
    private static final int HEIGHT = 90;
    private static final int COLUMNS = 9;
    private static final int GAP = 4;

    /** What a tile's padding and border add to its thumbnail. */
    private static final int RIM = 10;

    private static final Map<String, Image> THUMBNAILS = new ConcurrentHashMap<>();

    private GalleryDialog() {}

    public static void show(Window owner, Workbench bench) {
        // Tiles shrink with the window, so that the frames stay on one shelf.
        double width = Math.floor(Math.max(80, Math.min(WIDTH, (owner.getWidth() - 100) / COLUMNS - GAP - RIM)));
        double shelf = COLUMNS * (width + RIM + GAP);
        FlowPane groups = new FlowPane(width + RIM + 2 * GAP, 12);
        groups.setPrefWrapLength(shelf);
        Dialog<ButtonType> dialog = Dialogs.create(owner, "Choose a wire", new VBox(groups), ButtonType.CLOSE);
        Map<Preset, ImageView> views = new LinkedHashMap<>();
        for (PresetGroup group : PresetGroup.values()) {
            HBox tiles = new HBox(GAP);
            for (Preset preset : group.presets()) {
                ImageView view = new ImageView();
                view.setFitWidth(width);
                view.setFitHeight(width * HEIGHT / WIDTH);
                Button tile = Controls.button(preset.label(), preset.description(), () -> {
                    dialog.close();
                    bench.model.loadInBackground(preset::galleryScene);
                });
                tile.setId("preset-" + preset.key());
                tile.setGraphic(view);
                tile.setPrefWidth(width + RIM);
                tile.getStyleClass().add("tile-button");
                tiles.getChildren().add(tile);
                views.put(preset, view);
            }
            groups.getChildren().add(new VBox(GAP, Controls.label(group.label(), "strong"), tiles));
        }
        Background background = Background.of(bench.shownTheme());
        Function<Preset, String> key = preset -> preset.key() + background.key();
        views.forEach((preset, view) -> view.setImage(THUMBNAILS.get(key.apply(preset))));
        Dialogs.task(dialog)
                .submit(ticket -> views.forEach((preset, view) -> {
                    if (!THUMBNAILS.containsKey(key.apply(preset))) {
                        ticket.throwIfCancelled();
                        Image image = thumbnail(preset.galleryScene(), background, ticket);
                        THUMBNAILS.put(key.apply(preset), image);
                        ticket.deliver(() -> view.setImage(image));
                    }
                }));
        dialog.show();
    }

    private static Image thumbnail(FilmScene scene, Background background, SolveListener listener) {
        Boundary boundary = scene.boundary();
        FilmResult film = boundary.film(
                wire -> Solvers.preview(wire, scene.solver(), null, Listeners.silent(listener::isCancelled)));
        Analysis coarse = new Analysis(boundary, scene.solver(), film, null);
        ViewData data = ViewData.of(coarse, scene.display(), ViewData.DRAFT, listener::throwIfCancelled);
        Figure figure = Figure.of(data, scene.display(), background.theme());
        return Dialogs.thumbnail(figure, scene.camera(), WIDTH, HEIGHT, background, listener);
    }
}
