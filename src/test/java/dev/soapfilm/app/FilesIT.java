package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.app.dialog.AnimationDialog;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.picture.AnimationSettings;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Motion;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.io.animation.AnimationFormat;
import dev.soapfilm.io.home.Home;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.solver.SolveListener;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class FilesIT extends WindowFixture {
    @Test
    void aSavedSceneAPictureAndAWebPageAllBringTheSceneBack() {
        FilmScene scene = Preset.FIG5.scene();
        driver.load(scene);
        Path json = home.resolve("my_scene.json");
        Path png = home.resolve("picture.png");
        Driver.run(() -> {
            driver.window.documents.save(json);
            driver.window.exports.image(
                    png, driver.bench.analysis(), new PictureSettings(300, 200, Background.DARK, true));
        });
        Driver.await("the files", () -> Files.exists(png));

        driver.load(FilmScene.DEFAULT);
        driver.menu(json.toString());
        Driver.await("the recent file", () -> driver.bench.model.scene().equals(scene));
        driver.load(FilmScene.DEFAULT);
        Driver.run(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.FILES, List.of(png.toFile()))));
        driver.menu("Paste corners");
        Driver.await("the picture's scene", () -> driver.bench.model.scene().equals(scene));

        Path page = home.resolve("page.html");
        Driver.run(() -> driver.window.exports.webPage(page, driver.bench.analysis()));
        Driver.await("the page", () -> Files.exists(page));
        driver.load(FilmScene.DEFAULT);
        Driver.run(() -> driver.window.documents.open(page));
        Driver.await("the page's scene", () -> driver.bench.model.scene().equals(scene));
    }

    @Test
    void plotsAreSavedAsPictureAndTable() throws IOException {
        List<Plot> plots =
                PlotKind.SECTION.plots(Analysis.solve(FilmScene.DEFAULT), Display.DEFAULT, SolveListener.NONE);
        Path png = home.resolve("plot.png");
        Path csv = home.resolve("plot.csv");
        Driver.run(() -> List.of(png, csv).forEach(file -> driver.window.exports.plots(file, plots)));
        Driver.await("the files", () -> Files.exists(csv));
        BufferedImage picture = ImageIO.read(png.toFile());
        assertThat(IntStream.of(picture.getRGB(1000, 0, 1, picture.getHeight(), null, 0, 1)))
                .contains(Theme.FILM_LINE, Theme.HIGHLIGHT);
        assertThat(Files.readString(csv))
                .startsWith("curve,distance along the cut,value\n")
                .contains("\ndifference,0.25,0.013210217");
    }

    @Test
    void aLongAnimationCanBeCancelledAndLeavesNoFile() {
        Path gif = home.resolve("long.gif");
        Driver.run(() -> driver.window.exports.animation(
                gif,
                driver.bench.analysis(),
                new AnimationDialog.Choice(
                        AnimationFormat.GIF,
                        new AnimationSettings(Motion.TURNTABLE, 600, 50),
                        new PictureSettings(320, 200, Background.WHITE, false))));
        Driver.await(
                "progress",
                () -> Driver.lookup("cancel-export").orElseThrow().getParent().isVisible()
                        && driver.bench.jobs.get(0).progress() > 0);
        driver.click("cancel-export");
        Driver.await("the end", driver.bench.jobs::isEmpty);
        assertThat(home.toFile().list()).noneMatch(name -> name.endsWith(".gif") || name.endsWith(".tmp"));
    }

    @Test
    void aDamagedFileIsExplainedAndTheSceneStays() throws IOException {
        Path file = Files.writeString(home.resolve("new.json"), "{\"format\": \"soapfilm-scene\", \"version\": 9}");
        Driver.run(() -> driver.window.documents.open(file));
        assertThat(Driver.text("message")).contains("newer Soapfilm");
        assertThat(driver.scene()).isEqualTo(FilmScene.DEFAULT);
        driver.closeDialogs();
    }

    @Test
    void cornersPasteAndThePictureCopies() {
        Driver.run(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "{{0,0,0},{1,1,0},{2,0,0},{1,0,1}}")));
        driver.shortcut(KeyCode.V);
        driver.settle();
        assertThat(finePrint("film-area")).startsWith("1.563401922696");
        driver.menu("Copy image");
        Driver.await("the picture", () -> Clipboard.getSystemClipboard().hasImage());
        assertThat(Driver.get(() -> Clipboard.getSystemClipboard().getImage().getWidth()))
                .isEqualTo(1600);
    }

    @Test
    void theWindowReopensAsItWasLeft() {
        driver.load(Preset.BOW_TIE.scene());
        driver.shortcut(KeyCode.D);
        driver.settle();
        driver.close();
        driver = new Driver(renderer(), Home.lastScene(home).scene(), home);
        assertThat(driver.scene()).isEqualTo(Preset.BOW_TIE.scene());
        assertThat(driver.layout().figure().theme()).isEqualTo(Theme.DARK);
    }

    @Test
    void anUnexpectedErrorShowsADialogAndKeepsTheScene() {
        Platform.runLater(() -> {
            throw new IllegalStateException("planted");
        });
        assertThat(Driver.text("message")).contains("planted", "scene is unchanged");
        driver.closeDialogs();
        assertThat(driver.scene()).isEqualTo(FilmScene.DEFAULT);
    }
}
