package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Results;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.app.dialog.Dialogs;
import dev.soapfilm.app.model.FilmSearch;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.text.Digits;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The films that have been found on the wire, if there are several. The thumbnails look from where the picture does. */
public final class FilmStrip extends HBox {
    private static final int THUMBNAIL = 63;

    /** Areas take this many digits, or more where two would otherwise read the same, if their errors allow it. */
    private static final int DIGITS = 5;

    private static final int MOST_DIGITS = 7;

    private final Workbench bench;
    private final LatestTask drawing;
    private final HBox tiles = new HBox(6);
    private final ScrollPane scroll = new ScrollPane(tiles);
    private final Label stage = Controls.named(Controls.label("", "caption"), "Search for films", "");

    /** A film that was listed early is drawn again only if the finished list has another surface for it. */
    private final Map<FilmSurface, Thumbnail> thumbnails = new HashMap<>();

    private List<FilmResult> listed = List.of();

    private record Thumbnail(Camera camera, Theme theme, Image image) {}

    public FilmStrip(Workbench bench) {
        this.bench = bench;
        drawing = bench.task("thumbnails");
        setId("film-strip");
        getStyleClass().add("film-strip");
        VBox heading = new VBox(2, Controls.label("Films on\nthis wire", "strong"), stage);
        heading.getStyleClass().add("film-strip-heading");
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinSize(0, USE_PREF_SIZE);
        scroll.setPrefViewportHeight(THUMBNAIL + 8);
        scroll.setPrefViewportWidth(THUMBNAIL);
        setHgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(heading, scroll);
        bench.films.filmsProperty().subscribe(this::list);
        bench.watchResults(this::mark);
        bench.shownThemeProperty().subscribe(this::draw);
        bench.model.inGestureProperty().subscribe(this::draw);
    }

    private void list(FilmSearch.Films films) {
        boolean stale = films.stage() == FilmSearch.Stage.STALE;
        Controls.setShown(this, films.found().size() > 1);
        tiles.setDisable(stale);
        stage.setText(films.stage() == FilmSearch.Stage.FINISHED ? films.found().size() + " found" : "looking…");
        if (!stale) {
            listed = films.found().size() > 1 ? films.found() : List.of();
            thumbnails.keySet().removeIf(known -> listed.stream()
                    .noneMatch(film -> film.film().equals(known)));
            // Tiles are kept, so that the focus stays where it is as films turn up.
            tiles.getChildren()
                    .remove(
                            Math.min(listed.size(), tiles.getChildren().size()),
                            tiles.getChildren().size());
            while (tiles.getChildren().size() < listed.size()) {
                tiles.getChildren().add(newTile(tiles.getChildren().size()));
            }
            int digits = IntStream.range(DIGITS, MOST_DIGITS)
                    .filter(count -> listed.stream()
                                    .map(film -> Digits.brief(film.area(), count))
                                    .distinct()
                                    .count()
                            == listed.size())
                    .findFirst()
                    .orElse(MOST_DIGITS);
            IntStream.range(0, listed.size()).forEach(k -> describe(k, digits));
        }
        mark();
        draw();
    }

    private ToggleButton newTile(int index) {
        ToggleButton tile = Controls.named(new ToggleButton(), "Film " + (index + 1), "");
        ImageView view = new ImageView();
        view.setFitWidth(THUMBNAIL);
        view.setFitHeight(THUMBNAIL);
        tile.setGraphic(view);
        tile.getStyleClass().add("film-tile");
        tile.setMinWidth(USE_PREF_SIZE);
        tile.setOnAction(event -> {
            bench.films.show(listed.get(index));
            mark();
        });
        tile.setOnKeyPressed(event -> {
            int step = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
            if (step != 0 || event.getCode() == KeyCode.ENTER) {
                ToggleButton next = tile(Math.floorMod(index + step, listed.size()));
                next.requestFocus();
                next.fire();
                event.consume();
            }
        });
        tile.focusedProperty().subscribe(focused -> {
            if (focused && tile.isFocusVisible()) {
                scroll.setHvalue(index / (listed.size() - 1.0));
            }
        });
        return tile;
    }

    private ToggleButton tile(int index) {
        return (ToggleButton) tiles.getChildren().get(index);
    }

    private void describe(int index, int digits) {
        FilmResult film = listed.get(index);
        double excess = 100 * (film.area() / listed.get(0).area() - 1);
        String area = Results.trusted(film.area(), film.errorEstimate(), digits);
        String standing = index == 0
                ? "least found"
                : excess < 0.05 ? "+ under 0.1%" : String.format(Locale.ROOT, "+%.1f%%", excess);
        int sheets = film.film().topology().sheets();
        tile(index).setText(area + "\n" + standing);
        tile(index)
                .setAccessibleText("Film " + (index + 1) + ", area " + area + ", " + standing + ", " + sheets
                        + (sheets == 1 ? " sheet" : " sheets"));
    }

    private void mark() {
        int shown = bench.films.shown().map(listed::indexOf).orElse(Workbench.NONE);
        IntStream.range(0, listed.size()).forEach(k -> tile(k).setSelected(k == shown));
    }

    private void draw() {
        FilmSearch.Films films = bench.films.filmsProperty().get();
        drawing.cancel();
        if (listed.isEmpty()
                || films.stage() == FilmSearch.Stage.STALE
                || bench.model.inGestureProperty().get()) {
            return;
        }
        Camera camera =
                bench.model.scene().camera().fitted(films.wire().wireframe().points());
        Theme theme = bench.shownTheme();
        List<FilmResult> wanted = listed.stream()
                .filter(film -> Optional.ofNullable(thumbnails.get(film.film()))
                        .filter(known -> known.camera().equals(camera) && known.theme() == theme)
                        .isEmpty())
                .toList();
        showThumbnails();
        drawing.submit(ticket -> wanted.forEach(film -> {
            Thumbnail thumbnail = new Thumbnail(camera, theme, image(films.wire(), film, camera, theme, ticket));
            ticket.deliver(() -> {
                thumbnails.put(film.film(), thumbnail);
                showThumbnails();
            });
        }));
    }

    private void showThumbnails() {
        for (int k = 0; k < listed.size(); k++) {
            Thumbnail thumbnail = thumbnails.get(listed.get(k).film());
            ((ImageView) tile(k).getGraphic()).setImage(thumbnail == null ? null : thumbnail.image());
        }
    }

    /** Always in glass, since the films of one wire differ on the inside. */
    private static Image image(Boundary wire, FilmResult film, Camera camera, Theme theme, LatestTask.Ticket ticket) {
        Display display = Display.DEFAULT.edit(draft -> {
            draft.look = Look.GLASS;
            draft.layers.clear();
        });
        ViewData data = ViewData.of(
                new Analysis(wire, SolverChoice.DEFAULT, film, null),
                display,
                ViewData.DRAFT,
                ticket::throwIfCancelled);
        return Dialogs.thumbnail(
                Figure.of(data, display, theme), camera, THUMBNAIL, THUMBNAIL, Background.of(theme), ticket);
    }
}
