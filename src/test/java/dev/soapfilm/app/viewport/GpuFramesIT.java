package dev.soapfilm.app.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Drawn;
import dev.soapfilm.Pixels;
import dev.soapfilm.Tools;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.app.Driver;
import dev.soapfilm.app.Launcher;
import dev.soapfilm.app.RendererKind;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import java.awt.image.BufferedImage;
import java.util.List;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.robot.Robot;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The moving frames of JavaFX 3D, which the other window tests never rest on, beside the rasteriser's. */
class GpuFramesIT {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;

    @BeforeAll
    static void startToolkit() {
        Tools.require(!System.getProperty("os.name").equals("Linux") || System.getenv("DISPLAY") != null, "a display");
        Launcher.prepare(RendererKind.GPU);
        Platform.setImplicitExit(false);
        Platform.startup(() -> {});
        Tools.require(Platform.isSupported(ConditionalFeature.SCENE3D), "JavaFX 3D");
    }

    /** What the screen shows of a moving frame that follows a resting one, in a clipped region as the viewport is. */
    private static Image onScreen(Layout layout) {
        GpuRenderer renderer = Driver.get(GpuRenderer::new);
        Stage stage = Driver.get(() -> {
            Stage made = new Stage(javafx.stage.StageStyle.UNDECORATED);
            Group root = new Group(renderer.node());
            root.setClip(new Rectangle(WIDTH, HEIGHT));
            made.setScene(new Scene(root, WIDTH, HEIGHT));
            made.setX(0);
            made.setY(0);
            made.show();
            return made;
        });
        for (boolean fine : List.of(false, true, false)) {
            Driver.run(renderer.prepare(layout, 1, fine, () -> {}));
            Driver.awaitFrame(stage.getScene());
        }
        Image shot = Driver.get(() -> new Robot().getScreenCapture(null, 0, 0, WIDTH, HEIGHT));
        Driver.run(stage::hide);
        return shot;
    }

    @ParameterizedTest
    @CsvSource({
        "MINIMAL, MATTE, true",
        "MINIMAL, SOAP, true",
        "MINIMAL, GLASS, true",
        "DIFFERENCE, MATTE, false",
        "OVERLAY, MATTE, true",
        "ALL, MATTE, true"
    })
    void aMovingFrameLooksLikeTheExportedPicture(View view, Look look, boolean perspective) {
        FilmScene scene = FilmScene.DEFAULT.withDisplay(display -> {
            display.view = view;
            display.look = look;
            display.exaggeration = view == View.OVERLAY ? 8 : 1;
        });
        assertAlike(scene, perspective);
    }

    @ParameterizedTest
    @EnumSource(
            value = Look.class,
            names = {"GLASS", "SOAP"})
    void everyLayerOfFilmsThatMeetIsThere(Look look) {
        assertAlike(Preset.CUBE.scene().withDisplay(display -> display.look = look), true);
    }

    private static void assertAlike(FilmScene scene, boolean perspective) {
        Theme theme = scene.display().theme(Theme.LIGHT);
        Figure figure = Figure.of(Drawn.data(scene, ViewData.SCREEN), scene.display(), theme);
        Layout layout = Layout.of(figure, scene.camera().withPerspective(perspective), WIDTH, HEIGHT, 1, "");
        BufferedImage export = Drawn.image(new Picture(WIDTH, HEIGHT, Background.of(theme), layout, painter -> {}));
        Image moving = onScreen(layout);
        int covered = 0;
        int differing = 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                covered += Pixels.difference(export.getRGB(x, y), theme.background) > 100 ? 1 : 0;
                differing += Pixels.difference(
                                        export.getRGB(x, y),
                                        moving.getPixelReader().getArgb(x, y))
                                > 45
                        ? 1
                        : 0;
            }
        }
        assertThat(covered).isGreaterThan(10_000);
        // The two shade and smooth the wires in their own ways.
        assertThat(differing).isLessThan(covered * 15 / 100);
    }
}
