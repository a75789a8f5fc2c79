package dev.soapfilm.figure.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Drawn;
import dev.soapfilm.Pixels;
import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.analysis.DrawnFilm;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Panel;
import dev.soapfilm.figure.Pick;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.image.PngFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.paper.RuledSurface;
import dev.soapfilm.solver.SolverSettings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PicturesTest {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 700;

    /** Reads pixels as a person would: finds the colour on the drawn bar, and the value from its place between the ends. */
    @ParameterizedTest
    @CsvSource({"DIFFERENCE, true", "DIFFERENCE, false", "MEAN_CURVATURE, true"})
    void aPixelReadThroughTheColourBarGivesTheTrueValue(View view, boolean perspective) {
        FilmScene scene = FilmScene.DEFAULT
                .withCamera(Camera.DEFAULT.from(-80, 70).withPerspective(perspective))
                .fitted()
                .withDisplay(display -> {
                    display.view = view;
                    display.gap = GapMeasure.HEIGHT;
                    display.subject = Subject.BILINEAR;
                    display.layers.clear();
                    display.shadedMaps = false;
                });

        PictureSettings settings = new PictureSettings(WIDTH, HEIGHT, Background.WHITE, false);
        Picture picture = Drawn.picture(scene, settings);
        BufferedImage image = Drawn.image(picture);
        Layout.Cell cell = picture.layout().cells().get(0);
        ColourScale scale = cell.panel().scale();
        Surface exact = new ExactSolver()
                .solve(scene.boundary().network().quadrilateral().orElseThrow())
                .surface();
        for (double u : new double[] {-0.8, -0.45, 0.1, 0.6}) {
            for (double v : new double[] {-0.7, -0.3, 0.05, 0.55}) {
                Vec3 film = exact.at(u, v).position();
                Vec3 saddle = new BilinearPatch(exact.boundary()).at(u, v).position();
                double truth = view == View.DIFFERENCE
                        ? film.z() - saddle.z()
                        : RuledSurface.of(Family.RULED2, 1, 1).meanCurvature(u, v);
                Vec3 pixel = cell.projection().toScreen(view == View.DIFFERENCE ? film : saddle);
                double share = placeOnBar(image, cell.bar(), image.getRGB((int) pixel.x(), (int) pixel.y()));
                assertThat(scale.low() + share * (scale.high() - scale.low()))
                        .isCloseTo(truth, within(0.01 * (scale.high() - scale.low())));
            }
        }
    }

    private static double placeOnBar(BufferedImage image, Box bar, int colour) {
        int row = IntStream.range((int) bar.y() + 1, (int) bar.bottom())
                .boxed()
                .min(Comparator.comparingInt(y -> Pixels.difference(image.getRGB((int) bar.centreX(), y), colour)))
                .orElseThrow();
        return (bar.bottom() - row - 0.5) / bar.height();
    }

    @ParameterizedTest
    @EnumSource(Background.class)
    void anotherDecoderReadsEveryPixelBack(Background background, @TempDir Path folder) throws IOException {
        BufferedImage image = Drawn.image(FilmScene.DEFAULT, new PictureSettings(161, 120, background, true));
        PngFile.write(folder.resolve("a.png"), image, "", () -> {});
        BufferedImage read = ImageIO.read(folder.resolve("a.png").toFile());
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int alpha = image.getRGB(x, y) >>> 24;
                assertThat(read.getRGB(x, y) >>> 24).isEqualTo(alpha);
                // Undoing the premultiplication may round either way.
                assertThat(Pixels.difference(read.getRGB(x, y), image.getRGB(x, y)))
                        .isLessThanOrEqualTo(alpha == 255 ? 0 : 3);
            }
        }
    }

    @Test
    void theAxesAreRightHandedWithZUp() {
        Figure figure = Drawn.figure(FilmScene.DEFAULT, 8);
        Projection front = Layout.bare(figure, Camera.DEFAULT.from(-90, 0), 200, 200)
                .cells()
                .get(0)
                .projection();
        assertThat(front.toScreen(Vec3.X).x()).isCloseTo(200, within(1e-9));
        assertThat(front.toScreen(Vec3.Z).y()).isCloseTo(0, within(1e-9));
        assertThat(front.toScreen(Vec3.Y).z()).isNegative();
    }

    @Test
    void backgroundsAreAsAskedAndEdgesAreSmooth() {
        Function<Background, BufferedImage> render =
                background -> Drawn.image(FilmScene.DEFAULT, new PictureSettings(400, 300, background, true));
        assertThat(render.apply(Background.WHITE).getRGB(398, 1)).isEqualTo(0xffffffff);
        assertThat(render.apply(Background.DARK).getRGB(398, 1)).isEqualTo(0xff0d1117);
        BufferedImage transparent = render.apply(Background.TRANSPARENT);
        assertThat(IntStream.range(0, 400).map(x -> transparent.getRGB(x, 150) >>> 24))
                .contains(0, 255)
                .anyMatch(alpha -> alpha > 10 && alpha < 245);
    }

    @Test
    @Tag("slow")
    void everyViewDrawsEveryKindOfBoundaryFromInsideAndOutside() {
        Random random = new Random(4);
        for (RandomBoundaries kind : RandomBoundaries.values()) {
            FilmScene start = FilmScene.DEFAULT
                    .withBoundary(Boundary.of(kind.next(random)))
                    .withSolver(SolverSettings.DEFAULT.withN(8))
                    .facing();
            for (View view : View.values()) {
                FilmScene scene = start.withDisplay(display -> {
                    display.view = view;
                    display.layers.addAll(List.of(Layer.values()));
                    display.probe = new Uv(1, -0.3);
                });
                Figure figure = Drawn.figure(scene, 16);
                DrawnFilm surface = figure.panels().get(0).surface();
                // Aimed at a point of a wire, which is there however thin the film is.
                Vec3 target =
                        surface.single().position(surface.film().wires().get(1).get(8));
                for (double zoom : new double[] {1, 0.05}) {
                    Layout layout = Layout.bare(
                            figure,
                            scene.camera().aimedAt(target, zoom * scene.camera().radius()),
                            120,
                            90);
                    BufferedImage image =
                            Drawn.image(new Picture(120, 90, Background.TRANSPARENT, layout, painter -> {}));
                    assertThat(image.getRGB(60, 45) >>> 24)
                            .as("%s %s", kind, view)
                            .isGreaterThan(200);
                    Figure surfacesAlone = new Figure(
                            figure.wireframe(),
                            figure.floor(),
                            figure.theme(),
                            List.of(new Panel(
                                    "",
                                    figure.panels().get(0).meshes(),
                                    List.of(),
                                    List.of(),
                                    List.of(),
                                    null,
                                    null,
                                    surface)),
                            List.of(),
                            false,
                            false);
                    assertCoversWhatRaysHit(Layout.bare(
                            surfacesAlone, layout.cells().get(0).projection().camera(), 120, 90));
                }
            }
        }
    }

    /** Casting rays shares nothing with rasterising but the camera. */
    private static void assertCoversWhatRaysHit(Layout layout) {
        BufferedImage image = Drawn.image(new Picture(120, 90, Background.TRANSPARENT, layout, painter -> {}));
        Layout.Cell cell = layout.cells().get(0);
        for (int y = 3; y < 90; y += 7) {
            for (int x = 3; x < 120; x += 7) {
                Optional<Pick> pick = cell.pick(x + 0.375, y + 0.375);
                if (pick.isPresent()
                        && cell.projection()
                                        .toView(pick.get()
                                                .point()
                                                .position(cell.panel().surface().single()))
                                        .z()
                                < 1) {
                    assertThat(image.getRGB(x, y) >>> 24).isPositive();
                }
            }
        }
    }
}
