package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import dev.soapfilm.solve.periodic.Crystal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole frames, the cited methods, bent films and crystals, from the options to what is printed, drawn and written. */
class FramesAndCrystalsTest {
    /** Six flat triangles, from the edges of the regular tetrahedron to its centre. */
    private static final double TETRAHEDRON = 1.5 * Math.sqrt(2);

    /** Schwarz's closed form. */
    private static final double REGULAR_PATCH = 1.2792615711710065;

    @TempDir
    Path folder;

    private record Obj(List<Vec3> points, List<List<Integer>> faces) {
        double area() {
            return faces.stream()
                    .mapToDouble(face -> points.get(face.get(1))
                                    .minus(points.get(face.get(0)))
                                    .cross(points.get(face.get(2)).minus(points.get(face.get(0))))
                                    .length()
                            / 2)
                    .sum();
        }

        double extent(int axis) {
            DoubleSummaryStatistics range =
                    points.stream().mapToDouble(point -> point.coordinate(axis)).summaryStatistics();
            return range.getMax() - range.getMin();
        }
    }

    private Obj exported(String options) throws IOException {
        Cli.line("export " + options + " -o", folder.resolve("a.obj")).succeeded();
        List<List<String>> lines = Files.readAllLines(folder.resolve("a.obj")).stream()
                .map(line -> List.of(line.split(" ", -1)))
                .toList();
        return new Obj(
                lines.stream()
                        .filter(words -> words.get(0).equals("v"))
                        .map(words -> new Vec3(
                                Double.parseDouble(words.get(1)),
                                Double.parseDouble(words.get(2)),
                                Double.parseDouble(words.get(3))))
                        .toList(),
                lines.stream()
                        .filter(words -> words.get(0).equals("f"))
                        .map(words -> words.stream()
                                .skip(1)
                                .map(word -> Integer.parseInt(word.replaceAll("/.*", "")) - 1)
                                .toList())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--frame tetrahedron|2.1213203435596|6",
                "--frame tetrahedron -r 1.3|2.556452674|6",
                "--preset prism --method dziuk|2.4391575887554|9",
                "--frame cube --corners 0,0,0;1,0,0;1,1,0;0,1,0;0,0,0.8;1,0,0.8;1,1,0.8;0,1,0.8|3.633149352|12"
            })
    void aFrameHasItsReferenceAreaAndPlateausAngles(String boundary, double area, int wires) {
        JsonObject json = Cli.line("solve --json " + boundary).succeeded().json();
        assertThat(json.get("minimalArea").getAsDouble())
                .isCloseTo(area, within(1e-5 * area))
                .isCloseTo(area, within(json.get("errorEstimate").getAsDouble() + 1e-8));
        for (String end : List.of("least", "greatest")) {
            assertThat(json.getAsJsonObject("filmAngles").get(end).getAsDouble())
                    .isCloseTo(120, within(0.5));
            assertThat(json.getAsJsonObject("lineAngles").get(end).getAsDouble())
                    .isCloseTo(Math.toDegrees(Math.acos(-1.0 / 3)), within(0.5));
        }
        assertThat(json.getAsJsonArray("forces")).hasSize(wires);
        assertThat(json.keySet()).doesNotContain("savingPercent", "largestGap", "bilinearArea", "exactArea");
    }

    @Test
    void theTextNamesAFramesAnglesAndWires() {
        assertThat(Cli.line("solve -N 8 --preset tetrahedron").succeeded().out())
                .contains(
                        "Minimal area           2.12132",
                        "Angle between films    120.0",
                        "Angle between lines    109.",
                        "Pull on AC")
                .doesNotContain("Saving");
    }

    @Test
    void aSquatPrismsUsualFilmsAreNotCalledConverged() {
        Cli run = Cli.line("solve -N 12 --json --method pinkall-polthier --frame prism --set h=0.2");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.json().get("minimalArea").isJsonNull()).isTrue();
        assertThat(run.err()).contains("line");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pinkall-polthier", "dziuk", "courant"})
    void aCitedMethodSolvesAndDrawsTheRegularPatch(String method) {
        JsonObject json =
                Cli.line("solve -N 12 --json --method", method).succeeded().json();
        assertThat(json.get("method").getAsString()).isEqualTo(method);
        assertThat(json.get("minimalArea").getAsDouble())
                .isCloseTo(REGULAR_PATCH, within(json.get("errorEstimate").getAsDouble()));
        assertThat(json.get("errorEstimate").getAsDouble()).isLessThan(0.01);
        assertThat(json.get("exactArea").getAsDouble()).isCloseTo(REGULAR_PATCH, within(1e-13));
        for (View view : View.values()) {
            Cli.line(
                            "render -N 8 --size 60x50 --caption --layers rulings,grid,section,forces --view "
                                    + view.key() + " --method " + method + " -o",
                            folder.resolve("a.png"))
                    .succeeded();
        }
        assertThat(SceneFile.open(folder.resolve("a.png")).solver().method().key())
                .isEqualTo(method);
    }

    @Test
    void aFramesMeshHoldsAllItsFilms() throws IOException {
        assertThat(exported("-N 8 --preset tetrahedron").area()).isCloseTo(TETRAHEDRON, within(1e-5));
    }

    @Test
    @Tag("slow")
    void aFrameGoesIntoEveryKindOfFile() {
        for (String file : List.of("a.png", "a.svg", "a.pdf")) {
            Cli.line("render -N 8 --size 60x50 --caption --look soap --preset prism -o", folder.resolve(file))
                    .succeeded();
        }
        assertThat(SceneFile.open(folder.resolve("a.png")).boundary())
                .isEqualTo(Preset.PRISM.unframed().boundary());
        for (String motion : List.of("turntable", "morph", "steps")) {
            Cli.line(
                            "animate -N 8 --size 40x30 --seconds 1 --fps 3 --preset prism --method dziuk --motion "
                                    + motion + " -o",
                            folder.resolve("a.gif"))
                    .succeeded();
        }
        for (String file : List.of("a.fe", "a.glb", "a.ply")) {
            Cli.line("export -N 8 --preset prism -o", folder.resolve(file)).succeeded();
        }
        Cli.line(
                        "export -N 8 --preset tetrahedron --resolution 12 --fit 40 --thickness 2 --rods 3 -o",
                        folder.resolve("a.3mf"))
                .succeeded();
    }

    @Test
    void theConjugateKeepsTheAreaAndLosesTheCorners() throws IOException {
        Obj bent = exported("--bend 90");
        assertThat(bent.area()).isCloseTo(REGULAR_PATCH, within(3e-4));
        assertThat(bent.points()).noneMatch(point -> point.length() < 0.05);
    }

    @Test
    void theBentCatenoidIsOneTurnOfAHelicoid() throws IOException {
        // The waist of the catenoid between unit rings a unit apart.
        double waist = 0.848337938;
        Obj helicoid = exported("-N 16 --preset catenoid --bend 90");
        assertThat(helicoid.extent(2)).isCloseTo(2 * Math.PI * waist, within(1e-4));
        assertThat(helicoid.extent(0)).isCloseTo(2 * waist * Math.sinh(0.5 / waist), within(5e-3));
    }

    /** The cut gives a tube more vertices, each with the curvature and the colour of the one that it was split from. */
    @Test
    void aBentTubeKeepsItsColours() throws IOException {
        List<Set<String>> colours = new ArrayList<>();
        for (String bend : List.of("0", "60")) {
            Path file = folder.resolve(bend + ".ply");
            Cli.line("export -N 8 --resolution 6 --preset catenoid --bend " + bend + " -o", file)
                    .succeeded();
            colours.add(Files.readAllLines(file).stream()
                    .map(line -> List.of(line.split(" ", -1)))
                    .filter(words -> words.size() == 13)
                    .map(words -> String.join(" ", words.subList(6, 13)))
                    .collect(Collectors.toSet()));
        }
        assertThat(colours.get(1)).hasSizeGreaterThan(2).isEqualTo(colours.get(0));
    }

    @ParameterizedTest
    @CsvSource({"pinkall-polthier, catenoid", "dziuk, regular", "courant, saddle-ring"})
    void aFilmOfTrianglesBendsAsAPolynomialOneDoes(String method, String preset) throws IOException {
        Obj expected = exported("-N 16 --resolution 24 --bend 90 --preset " + preset);
        Obj bent = exported("-N 16 --resolution 24 --bend 90 --preset " + preset + " --method " + method);
        for (int axis = 0; axis < 3; axis++) {
            assertThat(bent.extent(axis)).isCloseTo(expected.extent(axis), within(0.03));
        }
    }

    @ParameterizedTest
    @CsvSource({"schwarz-p, 2.34510", "schwarz-d, 3.83778", "gyroid, 3.09144"})
    void aCellHasItsAreaAndFillsTheUnitCube(String crystal, double area) throws IOException {
        assertThat(Cli.line("solve --json --cells 2 --preset", crystal)
                        .succeeded()
                        .json()
                        .get("minimalArea")
                        .getAsDouble())
                .isCloseTo(8 * area, within(8e-5));
        Obj cell = exported("--cells 1 --preset " + crystal);
        assertThat(cell.area()).isCloseTo(area, withinPercentage(0.2));
        IntStream.range(0, 3).forEach(axis -> assertThat(cell.extent(axis)).isCloseTo(1, within(1e-6)));
    }

    @Test
    void aPictureKeepsItsBendAndItsCells() {
        Cli.line("render --size 40x30 --bend 30 -o", folder.resolve("a.png")).succeeded();
        assertThat(SceneFile.open(folder.resolve("a.png")).display().bend()).isEqualTo(30);
        Cli.line("render --size 40x30 --preset gyroid --cells 2 -o", folder.resolve("a.png"))
                .succeeded();
        assertThat(SceneFile.open(folder.resolve("a.png")).boundary()).isEqualTo(Boundary.of(Crystal.GYROID, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--frame sphere|tetrahedron, prism, cube",
                "--frame prism --corners 0,0,0;1,0,1;1,1,0;0,1,1|6",
                "--frame cube -r 2|--corners",
                "--preset cube --view difference| no single surface",
                "--preset cube --method newton|pinkall-polthier",
                "--preset catenoid --method courant|loop",
                "--preset cube --bend 20|can be bent",
                "--bend 20 --periodic 2|not both",
                "--cells 2|gyroid",
                "--preset gyroid --cells 5|4",
                "--preset gyroid --bend 5|neither"
            })
    void whatHasNoMeaningIsRefusedWithTheReason(String options, String reason) {
        Cli run = Cli.line("render " + options + " -o", folder.resolve("a.png"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(reason).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }
}
