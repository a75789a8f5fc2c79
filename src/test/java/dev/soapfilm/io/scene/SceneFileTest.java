package dev.soapfilm.io.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.image.PngFile;
import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solver.SolverSettings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneFileTest {
    @TempDir
    Path folder;

    private static String versionOne() throws IOException {
        try (InputStream in = SceneFileTest.class.getResourceAsStream("scene-version-1.json")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void aVersionOneFileOpensWhole() throws IOException {
        FilmScene expected = new FilmScene(
                Tetrahedron.withRoute(
                        Boundary.of(Quadrilateral.of(0, 0, 0, 2, 0, 0.1 + 0.2, 1.5, 1, -1e-7, 0, 1.4, 1)), Route.ABDC),
                new SolverChoice(Algorithm.PAPER, 24, 0.4, FilmChoice.USUAL),
                new Display(
                        View.GAUSSIAN_CURVATURE,
                        GapMeasure.HEIGHT,
                        Subject.MINIMAL,
                        false,
                        7.5,
                        0.25,
                        Set.of(Layer.GRID, Layer.SECTION, Layer.FORCES),
                        new Section(Section.Direction.DIAGONAL, 0.1),
                        new Uv(0.2, -0.6),
                        2,
                        1,
                        Look.MATTE,
                        true,
                        0),
                new Camera(12.5, -20, new Vec3(1, 0.5, 0.25), 1.75, false));
        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
            assertThat(SceneFile.open(Files.writeString(folder.resolve("a.json"), versionOne(), charset)))
                    .isEqualTo(expected);
        }
        assertThat(SceneReader.read(SceneWriter.write(expected))).isEqualTo(expected);
    }

    @Test
    void whatAVersionOneFileLeavesOutKeepsItsMeaning() {
        String start = "{\"format\": \"soapfilm-scene\", \"boundary\": {\"r\": 2}, \"version\": ";
        FilmScene old = SceneReader.read(start + "1, \"camera\": {\"elevation\": 30}}");
        assertThat(old.display().layers()).containsExactlyInAnyOrder(Layer.RULINGS, Layer.ISOLINES, Layer.AXES);
        assertThat(List.of(old.camera().azimuth(), old.camera().elevation())).containsExactly(-74.0, 30.0);
        assertThat(SceneReader.read(start + "2}"))
                .isEqualTo(FilmScene.DEFAULT
                        .withBoundary(Boundary.of(Family.RULED2, 2, 1))
                        .withSolver(SolverSettings.DEFAULT)
                        .withDisplay(display -> display.look = Look.MATTE)
                        .facing());
    }

    @Test
    void randomScenesRoundTripExactly() {
        Random random = new Random(1);
        for (RandomBoundaries kind : RandomBoundaries.values()) {
            FilmScene scene = FilmScene.DEFAULT
                    .withBoundary(Boundary.of(kind.next(random)))
                    .facing();
            SceneFile.save(folder.resolve("a.json"), scene);
            assertThat(SceneFile.open(folder.resolve("a.json"))).isEqualTo(scene);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 1|\"version\": 4, \"new\": 0|format version 4, from a newer Soapfilm",
                "soapfilm-scene|other|another kind of file",
                "\"n\": 24|\"n\": 2.5|\"solver.n\" must be a whole number",
                "\"n\": 24|\"n\": 500|N must be from 4 to 128",
                "\"r\": 2.5|\"r\": \"big\"|\"boundary.r\" must be a number",
                "\"radius\"|\"raduis\"|\"camera.raduis\" is unknown",
                "\"radius\": 1.75|\"radius\": 0|radius from",
                "[0.0, 0.0, 0.0],|''|four points",
                "\"morph\": 0.25,|\"morph\": 0.25|not valid JSON at line 28",
                "\"perspective\": false|\"perspective\": [[[|not valid JSON"
            })
    void aDamagedFileNamesTheCause(String original, String damaged, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), versionOne().replace(original, damaged));
        assertThatThrownBy(() -> SceneFile.open(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.json", cause);
    }

    @Test
    @Tag("slow")
    void cutShortOversizedAndForeignFilesAreRefused() throws IOException {
        Path file = folder.resolve("a.png");
        Map<String, String> causes = Map.of(
                versionOne().substring(0, 200),
                "cut short",
                " ".repeat(41 << 20),
                "limit of 40 megabyte",
                "",
                "empty",
                "[".repeat(100_000),
                "JSON");
        for (Map.Entry<String, String> entry : causes.entrySet()) {
            Files.writeString(file, entry.getKey());
            assertThatThrownBy(() -> SceneFile.open(file)).hasMessageContaining(entry.getValue());
        }
        BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB);
        PngFile.write(file, image, "", () -> {});
        assertThatThrownBy(() -> SceneFile.open(file)).hasMessageContaining("carries no scene");
        PngFile.write(file, image, SceneFile.pngText(FilmScene.DEFAULT), () -> {});
        byte[] bytes = Files.readAllBytes(file);
        bytes[200] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(() -> SceneFile.open(file)).hasMessageContaining("damaged");
        Files.write(file, Arrays.copyOf(bytes, 100));
        assertThatThrownBy(() -> SceneFile.open(file)).hasMessageContaining("cut short");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageEndingWith("a.json: no space left on device.");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    @Test
    void aLessonWithAnUnknownNumberIsRefusedWhenOpened() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.json"),
                "{\"format\": \"soapfilm-lesson\", \"version\": 1, \"steps\": [{\"text\": \"It is {aera}.\"}]}");
        assertThatThrownBy(() -> Lesson.open(file)).hasMessageContainingAll("aera", "minimal-area");
    }
}
