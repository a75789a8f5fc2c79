package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.analysis.Sweep;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.WireNetwork;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SoapFilm;
import dev.soapfilm.wire.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user gets on any wire. The areas are closed forms, or Surface Evolver's after three refinements and extrapolation. */
@Tag("slow")
class FilmsCommandTest {
    private static final String TETRAHEDRON = "0,0,0 1,0,1 1,1,0 0,1,1";
    private static final String RINGS = "--curve cos(t),sin(t),0 --curve cos(t),sin(t),h --set h=";

    @TempDir
    Path folder;

    private static JsonObject solved(String line) {
        return Cli.line("solve --json " + line).succeeded().json();
    }

    private static void assertArea(JsonObject film, String key, double expected) {
        double area = film.get(key).getAsDouble();
        assertThat(area).isCloseTo(expected, within(2e-5 * expected));
        assertThat(area).isCloseTo(expected, within(film.get("errorEstimate").getAsDouble() + 1e-6 * expected));
    }

    @Test
    void twoRingsBearThreeFilmsAndEachCanBePicked() {
        JsonArray films =
                Cli.line("films --json " + RINGS + 0.7).succeeded().json().getAsJsonArray("films");
        double[] areas = {4.3041331, 2 * Math.PI, 6.4190605};
        assertThat(films).hasSize(3);
        for (int k = 0; k < 3; k++) {
            assertArea(films.get(k).getAsJsonObject(), "area", areas[k]);
            assertThat(films.get(k).getAsJsonObject().get("sheets").getAsInt()).isEqualTo(k + 1);
        }
        JsonObject third = solved(RINGS + "0.7 --film 3");
        assertThat(third.get("minimalArea"))
                .isEqualTo(films.get(2).getAsJsonObject().get("area"));
        assertThat(third.get("tripleLines").getAsInt()).isEqualTo(1);
        assertThat(Cli.line("solve -N 8 --film 9 " + RINGS + 0.7).err()).contains("no film 9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--frame cube --set h=1.1 | 4.5154123 | 13 | true",
                "--frame prism --set h=0.3 | 1.1595098 | 10 | true",
                "--frame octahedron | 2.8284271 | 18 | true",
                "--preset moebius | 3.7548689 | 1 | false",
                "--preset möbius | 3.7548689 | 1 | false",
                "--preset trefoil | 21.707441 | 1 | false",
                "--preset enneper --set R=1.5 | 30.470617 | 1 | true",
                "--preset cubic-bubble | 4.5920762 | 18 | true",
                "--frame tetrahedron --pop 0.5,0.5,0.2 | 1.6447407 | 3 | true",
                "--frame tetrahedron --pop 0.5,0.5,0.2 --pop 0.5,0.5,0.9 | 1.2792616 | 1 | true",
                "--corners 0,0,0;4,0,0;4,2,0;2,2,0;2,4,0;0,4,0 --corners 3,0.5,0;3.5,0.5,0;3.5,1,0;3,1,0 | 11.75 | 1 | true",
            })
    void withNoMethodTheFilmIsOneThatSoapMakes(String wire, double area, int sheets, boolean orientable) {
        JsonObject film = solved(wire);
        assertArea(film, "minimalArea", area);
        assertThat(film.get("sheets").getAsInt()).isEqualTo(sheets);
        assertThat(film.get("orientable").getAsBoolean()).isEqualTo(orientable);
    }

    /** The disc twists beside the wire, and coarse triangles hold the twist in place. The area is that of far finer ones. */
    @Test
    void theEstimateOfTheMoebiusWiresDiscCoversItsTwist() {
        JsonObject disc = solved("--preset moebius --film 3");
        assertThat(disc.get("minimalArea").getAsDouble())
                .isCloseTo(6.6356, within(disc.get("errorEstimate").getAsDouble() + 1e-4));
    }

    @Test
    void squaresSideBySideBearOnlyTheirDiscs() {
        Cli run = Cli.line("solve --json --corners 0,0,0;2,0,0;2,2,0;0,2,0 --corners 3,0,0;4,0,0;4,1,0;3,1,0");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.json().get("discsArea").getAsDouble()).isCloseTo(5, within(1e-9));
    }

    @Test
    void aNamedMethodKeepsItsOwnFilm() {
        assertThat(solved("--preset enneper --set R=1.5 --method newton")
                        .get("stable")
                        .getAsBoolean())
                .isFalse();
        assertThat(solved("--preset moebius --set w=0.2 --method newton")
                        .get("crossesItself")
                        .getAsBoolean())
                .isTrue();
        assertThat(Cli.line("solve --frame cube --set h=1.1 --method pinkall-polthier")
                        .exitCode())
                .isEqualTo(3);
    }

    @Test
    void aLooseEndStaysBareWithANotice() {
        Cli run = Cli.run("solve", "--json", "--corners", TETRAHEDRON + " 3,3,3", "--edges", "1-2 2-3 3-4 4-1 2-4 3-5")
                .succeeded();
        assertArea(run.json(), "minimalArea", 1.6447407);
        assertThat(run.err()).contains("loose end at E");
    }

    @Test
    void poppingTheCentralDiscLeavesTheCatenoidAndPoppingThatABareWire() {
        assertArea(solved(RINGS + "0.7 --film 3 --pop 0,0,0.35"), "minimalArea", 4.3041331);
        JsonObject bare = solved(RINGS + "0.7 --pop 1,0,0.35");
        assertThat(bare.get("minimalArea").getAsDouble()).isZero();
        assertThat(bare.get("sheets").getAsInt()).isZero();
        Cli.line("render --size 200x150 --pop 0.5,0.5,0.5 -o", folder.resolve("bare.png"))
                .succeeded();
    }

    @Test
    void twoEqualBubblesWithNoWireAreTheDoubleBubble() {
        double volume = 9 * Math.PI / 8;
        String bubbles = "--frame none --bubble " + volume + "@0,0,0 --bubble " + volume + "@1,0,0";
        JsonObject film = solved(bubbles);
        assertArea(film, "minimalArea", 27 * Math.PI / 4);
        assertThat(film.getAsJsonArray("bubbles")).hasSize(2).allSatisfy(bubble -> {
            assertThat(bubble.getAsJsonObject().get("volume").getAsDouble()).isCloseTo(volume, within(1e-6 * volume));
            assertThat(bubble.getAsJsonObject().get("pressure").getAsDouble()).isCloseTo(2, within(1e-3));
        });
        Cli.line("render -N 8 --size 200x150 " + bubbles + " -o", folder.resolve("double.png"))
                .succeeded();
    }

    @Test
    void aFilmThatWasFollowedIsSavedAndOpensAsTheSameFilm() {
        FilmScene rings = Preset.CATENOID.unframed().withSolver(SolverChoice.DEFAULT.withN(12));
        FilmScene snapped =
                new Sweep("h", 1.2, 1.4).follow(rings, FilmListener.NONE).apply(1);
        FilmScene back = Dial.named(snapped, "h").at(snapped, 1);
        SceneFile.save(folder.resolve("a.json"), back);
        assertThat(SceneFile.open(folder.resolve("a.json"))).isEqualTo(back);
        JsonObject film =
                Cli.run("solve", "--json", folder.resolve("a.json")).succeeded().json();
        assertThat(film.get("sheets").getAsInt()).isEqualTo(2);
        assertThat(film.get("minimalArea").getAsDouble()).isCloseTo(2 * Math.PI, within(1e-3));
    }

    @Test
    void aCornerMayNameAParameter() {
        assertThat(solved("--corners 0,0,0;1,0,h;1,1,0;0,1,h/2+0.5 --set h=1")
                        .get("minimalArea")
                        .getAsDouble())
                .isCloseTo(1.2792616, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--curve cos(t),sin(t),h | \"h\" has no value",
                "--corners 0,0,0;1,0,w;1,1,0 | \"w\" has no value",
                "--frame cube --set w=2 | no parameter \"w\"; it has h",
                "--frame cube --set pi=2 | cannot be a parameter",
                "--corners 0,0,0;1,0,0;1,1,0;0,1,0 --edges 1-2,2-3,3-4,4-1,1-3,2-4 | crosses itself at (0.5, 0.5, 0), where edge AC meets edge BD",
                "--corners 0,0,0;1,0,0;1,1,0 --edges 1-2,2-3,3-1,2-1 | runs over itself",
                "--corners 0,0,0;1,0,0;1,1,0 --edges 1-2,2-4 | not among the 3",
                "--corners 0,0,0;1,0,0;1,1,0 --edges 1-2,2 | written like 1-2",
                "--edges 1-2 | --corners",
                "--bubble 0 | positive and finite",
                "--bubble inf | positive and finite",
                "--film 0 | counted from 1",
                "--method exact --pop 0,0,0 | leave --method out",
                "--frame cube --exaggerate 5 -o a.png | no single surface",
            })
    void whatHasNoAnswerIsRefusedWithTheCause(String options, String cause) {
        Cli run = Cli.line((options.contains("-o") ? "render -N 4 " : "solve ")
                + options.replace("a.png", folder.resolve("a.png").toString()));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void tooManyLoopsOrEdgesAreRefused() {
        String rings = IntStream.range(0, 65)
                .mapToObj(k -> "--curve cos(t),sin(t)," + k)
                .collect(Collectors.joining(" "));
        assertThat(Cli.line("films " + rings).err()).contains("at most 64");
        assertThat(Cli.line("films --corners 0,0,0;1,0,0;1,1,0 --edges " + "1-2,".repeat(2001))
                        .err())
                .contains("at most 2000 edges");
    }

    @Test
    void theLibraryDipsPopsAndBlows() {
        List<WireNetwork.Edge> edges = Network.links(Frame.Kind.TETRAHEDRON).stream()
                .map(link -> new WireNetwork.Edge(link.from(), link.to()))
                .toList();
        SoapFilm film = Soapfilm.films(
                        WireNetwork.of(Frame.regular(Frame.Kind.TETRAHEDRON).corners(), edges))
                .get(0);
        assertThat(film.area()).isCloseTo(3 / Math.sqrt(2), within(1e-6));
        assertThat(List.of(film.sheets(), film.tripleLines(), film.tetrahedralPoints()))
                .containsExactly(6, 4, 1);
        assertThat(film.pop(new Vec3(0.5, 0.5, 0.2)).area()).isCloseTo(1.6447407, within(3e-5));
        // The bubble is Reuleaux's tetrahedron, whose edge s has V = 0.42215773 s³ and p = 2 / s.
        assertThat(film.blow(0.04, null).bubbles().get(0).pressure())
                .isCloseTo(2 / Math.cbrt(0.04 / 0.42215773), within(1e-3));
        SoapFilm.Mesh mesh = film.mesh(8);
        assertThat(mesh.indices())
                .isNotEmpty()
                .allMatch(index -> index < mesh.points().size());
    }
}
