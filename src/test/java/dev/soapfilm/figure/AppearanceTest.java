package dev.soapfilm.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Drawn;
import dev.soapfilm.Pixels;
import dev.soapfilm.Recorder;
import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.figure.raster.Images;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.io.image.PngFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solver.SolverSettings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds pictures to versions that were looked at and accepted. Other tests show that the numbers in them are right; this one
 * notices when a margin, a light or a line changes by accident. After a change that is meant, run it with -Dapprove=true and
 * look at the files that it rewrites.
 */
class AppearanceTest {
    private static final Path APPROVED = Path.of("src", "test", "resources", "dev", "soapfilm", "approved");
    private static final FilmScene BASE = FilmScene.DEFAULT
            .withBoundary(Boundary.of(Quadrilateral.of(0, 0, 0, 2.2, 0.2, 1.3, 1.8, 1.5, 0.1, -0.2, 1.4, 1)))
            .withSolver(SolverSettings.DEFAULT.withN(8))
            .withCamera(Camera.DEFAULT.from(-115, 24));

    private static FilmScene scene(String name) {
        FilmScene base = name.equals("periodic")
                ? BASE.withBoundary(Boundary.DEFAULT)
                : name.equals("obtuse")
                        ? BASE.withBoundary(Boundary.of(
                                ReferenceAreas.named("obtuse-corner").boundary()))
                        : BASE;
        return base.withDisplay(display -> {
                    switch (name) {
                        case "layers" -> {
                            display.view = View.OVERLAY;
                            display.exaggeration = 6;
                            display.layers.addAll(List.of(Layer.values()));
                            display.probe = new Uv(-0.3, -0.4);
                        }
                        case "soap", "glass" -> display.look = Keyed.parse(Look.class, "look", name);
                        case "periodic" -> display.periodic = 2;
                        case "obtuse" -> display.view = View.GAUSSIAN_CURVATURE;
                        default -> {
                            display.view = Keyed.parse(View.class, "view", name);
                            display.morph = display.view == View.ALL ? 0.5 : 1;
                        }
                    }
                })
                .fitted();
    }

    private static Layout layout(String name, double width, double height, double unit) {
        FilmScene scene = scene(name);
        return Layout.of(
                Figure.of(
                        Drawn.data(scene, 12), scene.display(), scene.display().theme(Theme.LIGHT)),
                scene.camera(),
                width,
                height,
                unit,
                name.equals("all") ? "A caption" : "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"minimal", "layers", "soap", "glass", "periodic", "difference", "all"})
    void surfacesLookAsApproved(String name) throws IOException {
        Layout layout = layout(name, 200, 150, 0.45);
        assertImage(name, new Picture(200, 150, Background.of(layout.figure().theme()), layout, painter -> {}));
    }

    @ParameterizedTest
    @CsvSource({
        "layers, 700, 500",
        "difference, 400, 700",
        "all, 900, 640",
        "obtuse, 500, 800",
        "mean-curvature, 1000, 330"
    })
    void letteringStandsWhereApproved(String name, int width, int height) throws IOException {
        Layout layout = layout(name, width, height, 1.25);
        assertText(
                name,
                Recorder.of(painter -> new Lettering(painter, layout).paint()).log());
    }

    @Test
    void plotsStandWhereApproved() throws IOException {
        List<Plot.Point> points = List.of(new Plot.Point(4, 3e-9), new Plot.Point(9, 2e-4), new Plot.Point(48, 0.3));
        List<Plot.Curve> curves = List.of(
                new Plot.Curve("one", Theme.GREEN, true, points),
                new Plot.Curve("two", Theme.FILM_LINE, false, points.subList(1, 3)),
                new Plot.Curve("", Theme.HIGHLIGHT, true, points.subList(0, 1)));
        Picture picture = Pictures.of(List.of(
                new Plot("Logarithmic", new Plot.Axis("N", true), new Plot.Axis("error", true), curves),
                new Plot("Linear", new Plot.Axis("x", false), new Plot.Axis("y", false), curves.subList(0, 1)),
                new Plot("One point", new Plot.Axis("x", false), new Plot.Axis("y", false), curves.subList(2, 3))));
        assertText("plots", Recorder.of(picture.lettering()).log());
    }

    @Test
    void schwarzsSurfaceAndDomainLookAsApproved() throws IOException {
        Picture picture = Pictures.schwarz(new PictureSettings(300, 150, Background.WHITE, false));
        assertText("schwarz", Recorder.of(picture.lettering()).log());
        assertImage("schwarz", new Picture(300, 150, Background.WHITE, picture.layout(), painter -> {}));
    }

    private static void assertText(String name, String log) throws IOException {
        Path file = APPROVED.resolve(name + ".txt");
        if (Boolean.getBoolean("approve")) {
            Files.writeString(file, log);
        }
        assertThat(log).isEqualToNormalizingNewlines(Files.readString(file));
    }

    /** Allows for the last bit of another machine's arithmetic. */
    private static void assertImage(String name, Picture picture) throws IOException {
        BufferedImage image = Images.ofMoving(picture, () -> {});
        Path file = APPROVED.resolve(name + ".png");
        if (Boolean.getBoolean("approve")) {
            PngFile.write(file, image, "", () -> {});
        }
        BufferedImage approved = ImageIO.read(new ByteArrayInputStream(Files.readAllBytes(file)));
        int width = picture.width();
        assertThat(IntStream.range(0, width * picture.height())
                        .filter(k -> Pixels.difference(
                                        image.getRGB(k % width, k / width), approved.getRGB(k % width, k / width))
                                > 3)
                        .count())
                .isLessThan(8);
    }
}
