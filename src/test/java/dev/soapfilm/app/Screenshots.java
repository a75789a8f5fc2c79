package dev.soapfilm.app;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.app.model.FilmSearch;
import dev.soapfilm.app.panel.LessonBar;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.io.image.PngFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.TitledPane;
import javafx.stage.Screen;

/**
 * Takes pictures of the real window. Arguments: a folder, then "docs" for the guide's pictures, or "light" or "dark" for
 * a tour of every feature at the screen's size.
 */
public final class Screenshots {
    private final Driver driver;
    private final Path folder;

    private Screenshots(Driver driver, Path folder) {
        this.driver = driver;
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        try (Driver driver =
                new Driver(RendererKind.SOFTWARE, FilmScene.DEFAULT, Files.createTempDirectory("soapfilm"))) {
            Screenshots shots = new Screenshots(driver, Files.createDirectories(Path.of(args[0])));
            Driver.run(() -> {
                driver.window.stage.setWidth(Screen.getPrimary().getBounds().getWidth());
                driver.window.stage.setHeight(Screen.getPrimary().getBounds().getHeight());
                driver.bench.theme.set(args[1].equals("dark") ? Theme.DARK : Theme.LIGHT);
            });
            if (args[1].equals("docs")) {
                shots.guide();
            } else {
                shots.tour();
            }
        } finally {
            Platform.exit();
        }
    }

    private void guide() {
        // Solves a while first, so that the time shown is not that of a cold start.
        IntStream.range(0, 300).forEach(k -> Soapfilm.solve(Family.RULED2.boundary(1, 1)));
        driver.load(Preset.FLAT.scene());
        show("window", FilmScene.DEFAULT);
        show(
                "all-four",
                FilmScene.DEFAULT
                        .withDisplay(display -> display.view = View.ALL)
                        .facing());
        expand("coordinates");
        show("rings", Preset.CATENOID.scene());
        expand();
        show("cube", Preset.CUBE.scene());
        driver.load(Preset.OCTAHEDRON.scene());
        Driver.await("the list", () -> driver.bench.films.filmsProperty().get().stage() == FilmSearch.Stage.FINISHED);
        // The thumbnails are drawn one by one.
        Driver.pause(3000);
        take("films");
        comparison();
        lesson("Newton", 1);
        take("lesson");
        driver.click("close");
        Driver.run(() -> driver.bench.theme.set(Theme.DARK));
        expand("bend-and-repeat");
        show("crystal", Preset.GYROID.galleryScene());
    }

    private void tour() {
        take("first-start");

        for (View view : List.of(View.MEAN_CURVATURE, View.ALL, View.GAUSSIAN_CURVATURE, View.ERROR)) {
            show(view.key(), FilmScene.DEFAULT.withDisplay(display -> display.view = view));
        }
        comparison();
        expand("lines-angles-and-forces", "replay-the-steps");
        show("probe", FilmScene.DEFAULT.withDisplay(display -> {
            display.probe = new Uv(-0.3, -0.2);
            display.layers.addAll(List.of(Layer.FORCES, Layer.GRID));
        }));
        expand("bend-and-repeat", "area-rules");
        show(
                "small-n",
                FilmScene.DEFAULT
                        .withBoundary(
                                Boundary.of(ReferenceAreas.named("dart-0.05").boundary()))
                        .withDisplay(display -> display.periodic = 2)
                        .facing());
        expand("coordinates");
        Stream.of(Preset.SAIL, Preset.CATENOID, Preset.CUBE, Preset.GYROID)
                .forEach(preset -> show(preset.key(), preset.galleryScene()));
        expand();
        driver.load(FilmScene.DEFAULT);
        for (String dialog : List.of(
                "Choose another wire",
                "Export image",
                "Export mesh",
                "Table 1",
                "Schwarz's surface",
                "Mouse and keyboard")) {
            driver.menu(dialog);
            Driver.pause(dialog.equals("Choose another wire") ? 5000 : 1500);
            take(dialog.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-"));
            driver.closeDialogs();
        }
        lesson("Why the saddle", 4);
        take("lesson-saving");
        lesson("Why Chebyshev", 3);
        Driver.pause(4000);
        take("lesson-error");
        lesson("Newton", 1);
        Driver.run(() -> driver.bench.presenting.set(true));
        take("presentation");
    }

    private void comparison() {
        expand("compare-the-surfaces");
        show("comparison", FilmScene.DEFAULT.withDisplay(display -> {
            display.view = View.OVERLAY;
            display.exaggeration = 6;
            display.layers.add(Layer.SECTION);
        }));
        expand();
    }

    private void lesson(String title, int page) {
        driver.startLesson(title);
        LessonBar bar = (LessonBar) Driver.find("lesson-bar");
        IntStream.range(0, page).forEach(k -> Driver.run(() -> bar.turn(1)));
    }

    /** Opens these sections, and closes the other optional ones. */
    private void expand(String... ids) {
        for (String id : List.of(
                "coordinates",
                "compare-the-surfaces",
                "lines-angles-and-forces",
                "bend-and-repeat",
                "plots",
                "replay-the-steps",
                "area-rules")) {
            TitledPane section = (TitledPane) Driver.find(id + "-section");
            Driver.run(() -> section.setExpanded(List.of(ids).contains(id)));
        }
    }

    private void show(String name, FilmScene scene) {
        driver.load(scene);
        take(name);
    }

    private void take(String name) {
        driver.move(Point2D.ZERO);
        driver.settle();
        Driver.pause(700);
        driver.settle();
        PngFile.write(
                folder.resolve(name + ".png"),
                driver.capture(Driver.get(() -> driver.window.stage.getScene().getRoot())),
                "",
                () -> {});
    }
}
