package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.camera.Camera;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each option of {@code render}, read back from the scene that the picture carries. */
class ViewOptionsTest {
    @TempDir
    Path folder;

    private FilmScene rendered(String options, Object... more) {
        Path picture = folder.resolve("a.png");
        Cli.line("render -N 6 --size 24x16 -o " + picture + options, more).succeeded();
        return SceneFile.open(picture);
    }

    @Test
    void everyOptionReachesTheScene() {
        FilmScene scene = rendered(
                " -r 2 -d 3 --family ruled1 --view gaussian-curvature --gap height --curvature-of minimal --own-scale --exaggerate 4 --layers grid,floor --periodic 1 --look soap --unshaded --azimuth 10 --elevation -20 --orthographic");
        assertThat(scene.boundary()).isEqualTo(Boundary.of(Family.RULED1, 2, 3));
        assertThat(scene.display()).isEqualTo(Display.DEFAULT.edit(display -> {
            display.view = View.GAUSSIAN_CURVATURE;
            display.gap = GapMeasure.HEIGHT;
            display.subject = Subject.MINIMAL;
            display.sharedScale = false;
            display.exaggeration = 4;
            display.layers.clear();
            display.layers.addAll(List.of(Layer.GRID, Layer.FLOOR));
            display.periodic = 1;
            display.look = Look.SOAP;
            display.shadedMaps = false;
        }));
        assertThat(scene.camera())
                .isEqualTo(scene.withCamera(new Camera(10, -20, Vec3.ZERO, 1, false))
                        .fitted()
                        .camera());
    }

    @Test
    void aSavedSceneKeepsItsCameraAndAnyOtherGetsOneForItsView() {
        Camera own = new Camera(5, 6, Vec3.X, 7, true);
        SceneFile.save(folder.resolve("a.json"), FilmScene.DEFAULT.withCamera(own));
        assertThat(rendered(" --view difference", folder.resolve("a.json")).camera())
                .isEqualTo(own);
        FilmScene map = rendered(" --view difference");
        assertThat(map.camera())
                .isEqualTo(map.facing().camera())
                .isNotEqualTo(rendered("").camera());
        assertThat(rendered(" --preset dart --view difference")
                        .camera()
                        .back()
                        .distanceTo(rendered(" --preset dart --view minimal")
                                .camera()
                                .back()))
                .isGreaterThan(Math.toRadians(15));
    }

    @ParameterizedTest
    @CsvSource({
        "--look matte, ffffffff",
        "--look soap, ff0d1117",
        "--look soap --background white, ffffffff",
        "--background dark, ff0d1117",
        "--transparent, 0"
    })
    void theBackgroundFollowsTheLookUnlessItIsNamed(String options, String colour) throws IOException {
        rendered(" " + options);
        BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(24, 16);
        assertThat(Integer.toHexString(image.getRGB(23, 0))).isEqualTo(colour);
    }
}
