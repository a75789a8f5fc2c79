package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Drawn;
import dev.soapfilm.Pixels;
import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.app.viewport.NodePainter;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solve.quad.QuadMesh;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the viewport must do with either renderer. */
abstract class ViewportContract extends WindowFixture {
    @Test
    void aNewFrameNeverGoesIntoTheImageThatJavaFxMayStillBeDrawing() {
        ImageView view = (ImageView) Driver.get(() -> driver.window.viewport.lookup("ImageView"));
        List<Image> shown = new CopyOnWriteArrayList<>();
        Driver.run(() -> {
            shown.add(view.getImage());
            driver.window.viewport.setFrameListener((layout, ready) -> shown.add(view.getImage()));
        });
        driver.load(FilmScene.DEFAULT.withCamera(driver.scene().camera().from(10, 20)));
        assertThat(shown).hasSizeGreaterThan(1);
        for (int k = 1; k < shown.size(); k++) {
            assertThat(shown.get(k)).isNotSameAs(shown.get(k - 1));
        }
    }

    @Test
    void draggingACornerMovesItUnderThePointerAndTheAreaFollows() {
        FilmScene before = driver.scene();
        Point2D from = Driver.centre(Driver.find("handle-B"));
        Point2D to = from.add(70, 45);
        driver.drag(from, to, MouseButton.PRIMARY);
        driver.settle();

        FilmScene after = driver.scene();
        Vec3 moved = after.boundary()
                .parts()
                .get(0)
                .corners()
                .get(1)
                .minus(before.boundary().parts().get(0).corners().get(1));
        assertThat(Driver.centre(Driver.find("handle-B")).distance(to)).isLessThan(1.5);
        assertThat(moved.length()).isGreaterThan(0.1);
        assertThat(moved.dot(before.camera().back())).isCloseTo(0, within(0.002));
        assertThat(after.camera()).isEqualTo(before.camera());
        assertThat(Tetrahedron.family(after.boundary().parts()).isEmpty()).isTrue();
        assertShowsTheAreaOf(after.boundary().network().quadrilateral().orElseThrow());

        driver.shortcut(KeyCode.Z);
        driver.settle();
        assertThat(driver.scene()).isEqualTo(before);
        assertThat(finePrint("film-area")).isEqualTo("1.2792615711710");
    }

    @Test
    void eachViewDrawsItsColours() {
        // At (-0.45, -0.4) the film lies above the saddle, whose H is positive; at (-0.45, 0.4) both are reversed.
        Map<String, List<String>> expected = Map.of(
                "bilinear", List.of("amber amber"),
                "minimal", List.of("blue blue"),
                "difference", List.of("red blue"),
                "mean-curvature", List.of("amber purple", "grey grey"),
                "all-four", List.of("amber amber", "blue blue", "red blue", "amber purple"));
        driver.load(FilmScene.DEFAULT
                .withDisplay(display -> display.layers.clear())
                .withCamera(Camera.DEFAULT)
                .fitted());
        expected.forEach((view, colours) -> {
            driver.click("view-" + view);
            Driver.await(view, ((ToggleButton) Driver.find("view-" + view))::isSelected);
            driver.settle();
            BufferedImage screen = driver.capture(driver.window.viewport);
            assertThat(driver.layout().cells())
                    .as(view)
                    .map(cell -> hueAt(screen, cell, -0.4) + " " + hueAt(screen, cell, 0.4))
                    .isEqualTo(colours);
        });
    }

    private static String hueAt(BufferedImage screen, Layout.Cell cell, double v) {
        Vec3 pixel = cell.projection()
                .toScreen(((QuadMesh) cell.panel().surface().film())
                        .surface()
                        .at(-0.45, v)
                        .position());
        Color colour = NodePainter.colour(screen.getRGB((int) pixel.x(), (int) pixel.y()));
        double hue = colour.getHue();
        if (colour.getSaturation() < 0.06) {
            return colour.getBrightness() < 0.97 ? "grey" : "white";
        }
        return hue < 20 || hue > 340 ? "red" : hue < 55 ? "amber" : hue < 185 ? "green" : hue < 230 ? "blue" : "purple";
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theScreenMatchesTheExportedPicture(boolean perspective) {
        FilmScene scene = FilmScene.DEFAULT.withBoundary(
                Boundary.of(ReferenceAreas.named("irregular").boundary()));
        scene = scene.withCamera(scene.camera().from(-40, 30).withPerspective(perspective))
                .fitted()
                .withDisplay(display -> display.view = View.DIFFERENCE);
        driver.load(scene);
        BufferedImage screen = driver.capture(driver.window.viewport);
        Layout shown = driver.layout();
        Figure printed = Drawn.figure(scene, ViewData.PRINT);
        Layout layout = Layout.of(printed, scene.camera(), shown.width(), shown.height(), shown.unit(), "");
        BufferedImage export = Drawn.image(Pictures.of(layout, Background.WHITE));

        int covered = 0;
        int outlineDiffers = 0;
        int colourDiffers = 0;
        for (int y = 0; y < export.getHeight(); y++) {
            for (int x = 0; x < export.getWidth(); x++) {
                boolean inExport = Pixels.difference(export.getRGB(x, y), 0xffffff) > 30;
                covered += inExport ? 1 : 0;
                outlineDiffers += inExport != (Pixels.difference(screen.getRGB(x, y), 0xffffff) > 30) ? 1 : 0;
                colourDiffers += inExport && Pixels.difference(export.getRGB(x, y), screen.getRGB(x, y)) > 24 ? 1 : 0;
            }
        }
        assertThat(covered).isGreaterThan(30_000);
        assertThat(outlineDiffers).isLessThan(covered * 4 / 100);
        // Wires, thin lines and letters are antialiased differently, and they are about a tenth of what is drawn.
        assertThat(colourDiffers).isLessThan(covered * 10 / 100);
    }

    @Test
    void orbitPanAndZoomMoveOnlyTheCamera() {
        Camera start = driver.scene().camera();
        Point2D empty = driver.onScreen(new Vec3(600, 90, 0));
        driver.drag(empty, empty.add(-50, 25), MouseButton.PRIMARY);
        driver.settle();
        assertThat(driver.scene().camera().azimuth()).isCloseTo(start.azimuth() + 20, within(1.0));
        assertThat(driver.scene().camera().elevation()).isCloseTo(start.elevation() + 10, within(1.0));
        driver.drag(empty, empty.add(40, 0), MouseButton.SECONDARY);
        driver.settle();
        assertThat(driver.layout()
                        .cells()
                        .get(0)
                        .projection()
                        .toScreen(start.target())
                        .x())
                .isCloseTo(driver.layout().width() / 2 + 40, within(1.5));
        driver.wheel(2);
        driver.settle();
        assertThat(driver.scene().camera().radius()).isNotEqualTo(start.radius());
        assertThat(driver.scene().withCamera(start)).isEqualTo(FilmScene.DEFAULT);
    }
}
