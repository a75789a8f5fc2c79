package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.soapfilm.analysis.Quantity;
import dev.soapfilm.film.Pin;
import dev.soapfilm.film.Uv;
import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.sheets.StartingMeshes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Saved files open whole. The release wrote the scenes of version 2, and its {@code solve --json} gave the areas, their error
 * estimates and the keys.
 */
class ReleasedFilesTest {
    private static final Path FILES = Path.of("src/test/resources/dev/soapfilm/cli/version-2");
    private static final String ALWAYS =
            "method n corners converged iterations minimalArea errorEstimate remark forces ";
    private static final String FOUR_WIRES = "bilinearArea exactArea savingPercent largestGap";
    private static final String LOOPS = "startArea startSurface stable crossesItself savingPercent largestGap forcesAt";
    private static final String FRAME = "startArea filmAngles lineAngles forcesAt";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "family, 1.8443854141589953, 5e-11, " + FOUR_WIRES,
        "route, 1.4776257831926138, 4e-14, " + FOUR_WIRES,
        "unit, 2.271908154747901, 3.4e-8, unit " + FOUR_WIRES,
        "periodic, 1.2792618711146742, 6e-7, " + FOUR_WIRES,
        "polygon, 8.093925627349824, 6e-7, " + LOOPS,
        "arcs, 9.321242173958217, 2.7e-6, " + LOOPS,
        "spline, 11.382102287163445, 2.3e-6, " + LOOPS,
        "points, 9.891314019245236, 1.4e-4, unit " + LOOPS,
        "placed-formula, 13.63654484650035, 9e-6, " + LOOPS,
        "two-loops, 4.883793202277693, 1.2e-7, discsArea " + LOOPS,
        "triangles, 8.093929209275787, 2.2e-3, " + LOOPS,
        "tetrahedron, 2.556457384477288, 2.7e-4, " + FRAME,
        "prism, 4.2669403670412285, 1.1e-6, " + FRAME,
        "cube-with-probe, 4.239587040698537, 6.7e-4, " + FRAME,
        "crystal, 18.76082307235334, 1.9e-13, forcesAt"
    })
    void aSceneKeepsItsAreaAndItsDisplay(String name, double area, double error, String keys) throws IOException {
        Path file = FILES.resolve(name + ".json");
        JsonObject released = json(file);
        JsonObject solved = solved(file, area, error);
        assertThat(solved.keySet()).contains((ALWAYS + keys).split(" ", -1));
        assertThat(solved.get("unit"))
                .isEqualTo(released.getAsJsonObject("boundary").get("unit"));

        FilmScene scene = SceneFile.open(file);
        Path again = saved(scene);
        assertThat(SceneFile.open(again)).isEqualTo(scene);
        if (name.equals("cube-with-probe")) {
            // A frame has no (u, v) now, so its probe is kept as the point that it stood on.
            released.getAsJsonObject("display").remove("probe");
            assertThat(scene.display().probe())
                    .isEqualTo(new Pin.Near(
                            StartingMeshes.pointOnFrame(scene.boundary().network(), new Uv(-0.7, -0.8))
                                    .orElseThrow()));
        }
        for (String part : List.of("solver", "display", "camera")) {
            assertHolds(json(again).get(part), released.get(part), part);
        }
    }

    /** The catenoid's area is a closed form, and the others are Surface Evolver's. */
    @ParameterizedTest
    @Tag("slow")
    @CsvSource({
        "parameter, 5.9917969758, 1e-9",
        "popped, 1.6447407, 1e-6",
        "kept-mesh, 1.6447407, 1e-6",
        "bubble, 4.5920762, 1e-6"
    })
    void aSceneOfVersion3KeepsItsFilm(String name, double area, double error) throws IOException {
        Path file = FILES.resolveSibling("version-3").resolve(name + ".json");
        solved(file, area, error);
        JsonObject again = json(saved(SceneFile.open(file)));
        for (String part : List.of("boundary", "solver", "film", "display", "camera")) {
            if (json(file).has(part)) {
                assertHolds(again.get(part), json(file).get(part), part);
            }
        }
    }

    @Test
    void aFormulaKeepsItsPlace() throws IOException {
        // The saddle's lowest and highest points are at z = -0.3 and 0.3, and the placement sends z to 5 + 2z in x.
        Path mesh = folder.resolve("placed.obj");
        Cli.run("export", FILES.resolve("placed-formula.json"), "-o", mesh).succeeded();
        List<Double> xs = Files.readAllLines(mesh).stream()
                .filter(line -> line.startsWith("v "))
                .map(line -> Double.valueOf(line.split(" ", -1)[1]))
                .sorted()
                .toList();
        assertThat(xs.get(0)).isCloseTo(4.4, within(0.01));
        assertThat(xs.get(xs.size() - 1)).isCloseTo(5.6, within(0.01));
    }

    @Test
    void aLessonKeepsItsStepsAndTheirScenes() {
        Lesson lesson = Lesson.open(FILES.resolve("lesson.json"));
        assertThat(lesson.title()).isEqualTo("Every kind of step");
        List<Lesson.Page> pages = lesson.pages();
        assertThat(pages)
                .map(page -> page.plot() == null ? "none" : page.plot().key())
                .containsExactly("error", "none", "parameter", "none", "none");
        assertThat(pages)
                .map(page -> page.scene().display().view().key())
                .containsExactly("difference", "difference", "minimal", "minimal", "minimal");
        assertThat(pages).allMatch(page -> !page.text(Quantity::key).contains("{"));
        assertThat(pages.get(1).scene().display().exaggeration()).isEqualTo(5);
        assertThat(pages.get(2).scene().display().look().key()).isEqualTo("soap");
        assertThat(pages.get(4).scene().camera().azimuth()).isEqualTo(40);
        solved(saved(pages.get(0).scene()), 1.8443854141589953, 5e-11);
        solved(saved(pages.get(1).scene()), 1.279261571171007, 1e-13);
        solved(saved(pages.get(2).scene()), 4.883793202277693, 1.2e-7);
        solved(saved(pages.get(3).scene()), 4.239587040698537, 6.7e-4);
        solved(saved(pages.get(4).scene()), 18.76082307235334, 1.9e-13);
    }

    /** The two areas may differ by their two estimates, and today's may not be much the worse. */
    private static JsonObject solved(Path scene, double area, double error) {
        JsonObject solved = Cli.run("solve", "--json", scene).succeeded().json();
        double estimate = solved.get("errorEstimate").getAsDouble();
        assertThat(estimate).isLessThan(1e-3 * area);
        assertThat(solved.get("minimalArea").getAsDouble()).isCloseTo(area, within(error + estimate));
        return solved;
    }

    /** A later version may add keys. */
    private static void assertHolds(JsonElement now, JsonElement released, String path) {
        assertThat(now).as(path).isNotNull();
        if (released instanceof JsonObject object) {
            object.asMap()
                    .forEach((key, value) -> assertHolds(now.getAsJsonObject().get(key), value, path + "." + key));
        } else {
            assertThat(now).as(path).isEqualTo(released);
        }
    }

    private Path saved(FilmScene scene) {
        Path file = folder.resolve("saved.json");
        SceneFile.save(file, scene);
        return file;
    }

    private static JsonObject json(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }
}
