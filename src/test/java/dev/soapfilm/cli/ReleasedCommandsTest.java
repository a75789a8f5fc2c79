package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.soapfilm.analysis.Quantity;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Motion;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.mesh.MeshFormat;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.solve.Algorithm;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What scripts written against version 1.0.0 rely on. The lists are those of its manual, and only ever grow. */
class ReleasedCommandsTest {
    private static final String BOUNDARY = "-r -d --family --corners --preset --arc --smooth --curve --frame --cells ";
    private static final String SOLVER = "-N --method --reduction -h --help ";
    private static final String VIEW =
            "--view --gap --curvature-of --own-scale --exaggerate --layers --periodic --azimuth --elevation --orthographic --bend --look --unshaded ";
    private static final String PICTURE = "--size --background --transparent -o --output ";

    @ParameterizedTest
    @CsvSource({
        "soapfilm, " + BOUNDARY + SOLVER + VIEW + "--renderer -V --version",
        "solve, " + BOUNDARY + SOLVER + "--json --area-rules",
        "batch, " + SOLVER + "--threads --decimal --encoding --bom --with-exact -o --output",
        "table, " + SOLVER + "--json",
        "render, " + BOUNDARY + SOLVER + VIEW + PICTURE + "--caption",
        "animate, " + BOUNDARY + SOLVER + VIEW + PICTURE + "--caption --motion --seconds --fps",
        "export, " + BOUNDARY + SOLVER
                + "--surface --resolution --thickness --rods --fit --bend --periodic -o --output",
        "schwarz, " + PICTURE + "-h --help"
    })
    void everyOptionIsStillThere(String command, String options) {
        assertThat(Cli.line(command.equals("soapfilm") ? "--help" : command + " --help")
                        .succeeded()
                        .out())
                .startsWith(command.equals("soapfilm") ? "Usage: soapfilm [" : "Usage: soapfilm " + command);
        assertThat(options.split(" ", -1)).allMatch(new Parser(Commands.command(command))::knows);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve -r=2 -N=6 --family=ruled1 --json=true",
                "solve -r2 -N6 --family ruled1 --json=TRUE --area-rules=false",
                "solve --json --area-rules= --family ruled1 -N +6 -r 2 --",
                "--renderer software solve -r 2 -N 6 --family ruled1 --json"
            })
    void everyWayOfWritingAnOptionMeansTheSame(String line) {
        assertThat(Cli.line(line).succeeded().out())
                .isEqualTo(Cli.line("solve -r 2 -N 6 --family ruled1 --json").out())
                .contains("\"n\": 6");
    }

    @Test
    void aValueMayStartWithADashOrHoldAnEqualsSignOrNameACommand(@TempDir Path folder) {
        assertThat(Cli.run("solve", "--json", "--corners", "-1,0,0 1,0,0 1,1,0 -1,1,0")
                        .json()
                        .get("minimalArea")
                        .getAsDouble())
                .isCloseTo(2, within(1e-14));
        assertThat(Cli.run("solve", "--curve", "-arctan(1)*cos(t), sin(t), 0").err())
                .doesNotContain("--");
        Cli.line("export -N 4 --resolution 2 -o" + folder.resolve("r=1.obj")).succeeded();
        assertThat(folder.resolve("r=1.obj")).isNotEmptyFile();
        assertThat(Cli.line("--preset solve").err()).contains("no preset \"solve\"");
    }

    @ParameterizedTest
    @CsvSource({
        "-h, Usage: soapfilm [",
        "-hV, Usage: soapfilm [",
        "--help solve, Usage: soapfilm [",
        "render --help, Usage: soapfilm render",
        "solve -r 0 --nonsense -h, Usage: soapfilm solve",
        "-V, Soapfilm"
    })
    void helpNeedsNothingElseToBeRight(String line, String start) {
        assertThat(Cli.line(line).succeeded().out()).startsWith(start);
    }

    @Test
    void everyValueOfAnOptionIsStillThere() {
        assertKeys(
                Preset.values(),
                "regular fig1 fig2 fig3 fig4 fig5 schwarz schwarz-d schwarz-p lifted-corner dart bow-tie flat pentagon cube-hexagon sail saddle-ring enneper scherk helicoid catenoid two-squares tetrahedron prism cube gyroid");
        assertKeys(View.values(), "bilinear minimal difference mean-curvature all overlay gaussian-curvature error");
        assertKeys(Layer.values(), "rulings grid isolines section forces axes floor");
        assertKeys(Algorithm.values(), "newton paper finite-difference exact pinkall-polthier dziuk courant");
        assertKeys(Look.values(), "matte soap");
        assertKeys(Motion.values(), "turntable morph steps bend");
        assertKeys(Frame.Kind.values(), "tetrahedron prism cube");
        assertKeys(GapMeasure.values(), "distance height");
        assertKeys(Subject.values(), "both bilinear minimal");
        assertKeys(Background.values(), "white dark transparent");
        assertKeys(MeshFormat.values(), "obj stl 3mf ply glb csv fe");
        assertKeys(PlotKind.values(), "residual error saving section");
        assertKeys(
                Quantity.values(),
                "bilinear-area minimal-area saving error-estimate true-error largest-gap steps n exaggeration copies residual shown-area exact-area discs-area distance film-angle line-angle bend");
    }

    private static void assertKeys(Keyed[] constants, String keys) {
        assertThat(Stream.of(constants).map(Keyed::key)).contains(keys.split(" ", -1));
    }

    /** {@link ReleasedFilesTest} has the keys of the other kinds of boundary. */
    @Test
    void everyJsonKeyIsStillThere() {
        JsonObject solved =
                Cli.line("solve -N 8 --json --area-rules").succeeded().json();
        assertThat(solved.keySet())
                .contains(
                        "method",
                        "n",
                        "corners",
                        "converged",
                        "iterations",
                        "remark",
                        "bilinearArea",
                        "minimalArea",
                        "errorEstimate",
                        "savingPercent",
                        "largestGap",
                        "forces",
                        "exactArea",
                        "areaRules");
        JsonObject frame =
                Cli.line("solve --frame tetrahedron -N 8 --json").succeeded().json();
        assertThat(frame.getAsJsonObject("filmAngles").keySet()).contains("least", "greatest");
        assertThat(frame.getAsJsonObject("lineAngles").keySet()).contains("least", "greatest");
        assertThat(solved.getAsJsonObject("areaRules").keySet())
                .containsExactly("slope-sum", "triangle-sum", "quadratic-interpolation");
        JsonObject table = Cli.line("table -N 8 --json").succeeded().json();
        assertThat(table.keySet()).contains("method", "n", "rows");
        assertThat(table.get("method").getAsString()).isEqualTo("newton");
        JsonObject row = table.getAsJsonArray("rows").get(0).getAsJsonObject();
        assertThat(row.keySet())
                .contains("r", "d", "converged", "errorEstimate", "minimalArea", "ruled2Area", "ruled1Area");
        assertThat(row.getAsJsonObject("ruled1Area").keySet()).contains("computed", "printed", "differs");
    }

    @ParameterizedTest
    @CsvSource({
        "solve -N 6, 0",
        "--version, 0",
        "solve --help, 0",
        "solve -r 0, 2",
        "solve --nonsense, 2",
        "solve -N 16 --method paper --reduction 1, 3",
        "table -N 16 --method paper --reduction 1, 3"
    })
    void exitCodesKeepTheirMeaning(String line, int code) {
        assertThat(Cli.line(line).exitCode()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"solve -N 4, false", "solve -N 4 --debug, true", "--debug solve -N 4, true"})
    void anUnexpectedErrorExitsWithOneAndShowsItsTraceOnRequest(String line, boolean traced) {
        OutputStream faulty = new OutputStream() {
            @Override
            public void write(int value) {
                throw new StackOverflowError("on purpose");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(faulty, err, line.split(" ", -1))).isEqualTo(1);
        String said = err.toString(UTF_8);
        assertThat(said).startsWith("Soapfilm failed unexpectedly").contains("on purpose");
        assertThat(said.contains("at dev.soapfilm.cli.SolveCommand")).as(said).isEqualTo(traced);
        assertThat(said.contains("--debug")).as(said).isEqualTo(!traced);
    }
}
