package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import dev.soapfilm.solver.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CommandLineTest {
    @ParameterizedTest
    @EnumSource(Method.class)
    void solvePrintsThePromisedKeys(Method method) {
        JsonObject json = Cli.line("solve -r 2 -d 1 --family ruled1 -N 24 --json --method", method.key())
                .succeeded()
                .json();
        assertThat(json.get("bilinearArea").getAsDouble()).isCloseTo(1.86156418075309, within(1e-13));
        assertThat(json.get("minimalArea").getAsDouble())
                .isCloseTo(1.84438541413438, within(json.get("errorEstimate").getAsDouble() + 1e-14));
        assertThat(json.get("errorEstimate").getAsDouble()).isLessThan(1e-4);
        assertThat(json.get("converged").getAsBoolean()).isTrue();
        assertThat(json.get("method").getAsString()).isEqualTo(method.key());
        assertThat(json.get("n").getAsInt()).isEqualTo(24);
        assertThat(json.get("iterations").getAsInt() == 0).isEqualTo(method == Method.EXACT);
        assertThat(json.getAsJsonArray("forces")).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"'', a.3mf, true", "'', a.stl, true", "'', a.obj, false", "--thickness=0.05, a.3mf, false"})
    void aSheetInAFormatForPrintingAsksForAThickness(String option, String name, boolean asks, @TempDir Path place) {
        Cli run = Cli.line(("export -N 6 --resolution 4 " + option).strip() + " -o", place.resolve(name))
                .succeeded();
        assertThat(run.err().contains("--thickness")).as(run.err()).isEqualTo(asks);
    }

    @ParameterizedTest
    @CsvSource({"export", "animate"})
    void aNameThatNoFileCanHaveIsBadInput(String command) {
        Cli run = Cli.run(command, "-o", "a\0b/");
        assertThat(run.err()).contains("cannot be a file's name").hasLineCount(1);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    @Tag("slow")
    void aSceneTooLargeForTheHeapIsNotCalledInvalid(@TempDir Path place) throws Exception {
        Path scene = Files.writeString(
                place.resolve("large.json"),
                "{\"format\": \"soapfilm-scene\", \"version\": 2, \"boundary\": {\"loops\": [{\"points\": ["
                        + "[0,0,0],".repeat(190_000) + "[0,0,0]]}]}}");
        Process run = Cli.process("24m", "solve", scene).start();
        assertThat(run.getInputStream())
                .asString(StandardCharsets.UTF_8)
                .startsWith("There is not enough memory")
                .hasLineCount(1);
        assertThat(run.waitFor()).isEqualTo(1);
    }

    @Test
    void textShowsOnlyTrustworthyDigitsInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Cli.run("solve", "--corners", "-1,0,0 1,0,0.3 0.5,1,0 -1,1.4,1", "--method", "FINITE-DIFFERENCE")
                            .succeeded()
                            .out())
                    .containsPattern("Minimal area +2\\.271908\n");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void pullsArePrintedToTheirSoundDigits() {
        String irregular = "solve --corners 0,0,0;2,0,0.3;1.5,1,0;0,1.4,1 --method";
        assertThat(Cli.line(irregular, "exact").out()).contains("(-0.0447730715, 1.9251946349, 0.2984871433)");
        assertThat(Cli.line(irregular, "finite-difference").out()).contains("(-0.04, 1.93, 0.3)");
    }

    @Test
    void anUnconvergedSolveGivesNoArea() {
        Cli run = Cli.line("solve --method paper --reduction 1 --json");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.json().get("converged").getAsBoolean()).isFalse();
        assertThat(run.json().get("minimalArea").isJsonNull()).isTrue();
        assertThat(run.err()).contains("did not converge");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve -r 0|r must be a number above 0",
                "solve -d -2|d must be a number above 0",
                "solve -r NaN|not a finite number",
                "solve -N 3|N must be from 4 to 128",
                "solve -N many|-N needs a whole number, but it is \"many\"",
                "solve -N|-N needs a value",
                "solve -r --json|-r needs a value",
                "solve -r 1 -r 2|-r can be given only once",
                "solve --json --json|--json can be given only once",
                "solve --json=maybe|--json needs true or false",
                "solve --jso|no option \"--jso\". See soapfilm solve --help",
                "solve --reduction 1mm|In --reduction, \"1mm\" has a unit",
                "solve a b|\"b\" is one too many",
                "table x|\"x\" is one too many",
                "solve -- -x|Cannot read -x",
                "-r 2 solve|Write -r after solve",
                "render|needs -o OUT",
                "batch|needs FILE.csv",
                "batch - --encoding morse|--encoding needs the name of an encoding",
                "solve --method magic|choose from auto, newton, paper",
                "solve --corners 0,0,0;1,1,1;2,2,2;3,3,3|collinear",
                "solve --corners 0,0,0;1,1,1|there are 2",
                "solve --preset dart -r 2|one way only",
                "solve missing.json|no such file",
                "slove|slove",
                "render --size 9000x100 -o a.png|from 16 to 8192",
                "render -o a.jpg|must end in .png, .svg or .pdf",
                "render --view inside -o a.png|no view \"inside\"",
                "export -o a.dwg|choose from obj, stl",
                "export --resolution 100000 -o a.obj|from 2 to 512",
                "export --resolution 512 --periodic 3 -o a.obj|over the limit",
                "export --periodic 40 -o a.obj|from 0 to 6",
                "export --thickness -1 -o a.stl|above 0",
                "export -o no/such/folder/a.stl|folder does not exist",
                "batch missing.csv|no such file"
            })
    void badInputGetsOneLineThatNamesTheCause(String line, String cause) {
        Cli run = Cli.line(line);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).hasLineCount(1).doesNotContain("Exception");
    }

    @Test
    void helpListsTheCommandsWithExamplesAndEveryChoice() {
        String help = Cli.line("--help").succeeded().out().replaceAll("-\\s+", "-");
        assertThat(help).contains("solve", "batch", "table", "render", "export", "Examples:");
        assertThat(help).contains(Stream.of(View.values()).map(View::key).toList());
        assertThat(help)
                .contains(Stream.of(Preset.values())
                        .map(Preset::key)
                        .filter(key -> !key.startsWith("fig"))
                        .toList());
    }

    @Test
    void tableStarsTheSixValuesThatDiffer() {
        assertThat(Cli.line("table").succeeded().out().chars().filter(c -> c == '*'))
                .hasSize(6 + 1);
        JsonObject row =
                Cli.line("table --json").json().getAsJsonArray("rows").get(3).getAsJsonObject();
        assertThat(row.getAsJsonObject("ruled1Area").get("computed").getAsDouble())
                .isCloseTo(2.537650403, within(1e-9));
    }

    @ParameterizedTest
    @Tag("slow")
    @EnumSource(Preset.class)
    void everyPresetRendersAPictureThatCarriesItsScene(Preset preset, @TempDir Path folder) {
        Path picture = folder.resolve("picture.png");
        Cli.line("render --size 200x150 --preset", preset.key(), "-o", picture).succeeded();
        assertThat(SceneFile.open(picture)).isEqualTo(preset.scene());
    }
}
