package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    Path folder;

    private Bounds bounds(String options) throws IOException {
        Path file = folder.resolve("a.obj");
        Cli.line("export " + options + " -o", file).succeeded();
        return Bounds.of(Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("v "))
                .map(line -> line.split(" ", -1))
                .map(words -> new Vec3(
                        Double.parseDouble(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3]))));
    }

    @ParameterizedTest
    @CsvSource({
        "--preset gyroid, 1",
        "--preset schwarz-p --cells 2, 2",
        "--preset schwarz-d --cells 1 --fit 30, 30",
        "--fit 50 --thickness 10 --rods 20, 50"
    })
    void theModelHasTheSizeThatWasAskedFor(String options, double side) throws IOException {
        assertThat(bounds(options + " --resolution 2").longestSide()).isCloseTo(side, within(1e-12));
    }

    /** The regular patch's conjugate is the twelfth of a cell of P, and spans half its edge 2 / k. */
    @Test
    void aBendReplacesThePresetsCopies() throws IOException {
        assertThat(bounds("--preset schwarz-d --bend 90 --resolution 4").longestSide())
                .isCloseTo(1 / 0.78170096, within(1e-7));
    }

    @Test
    void aSolidCubeReportsItsShare() {
        assertThat(Cli.line(
                                "export --preset schwarz-p --cells 1 --thickness 1 --resolution 2 -o",
                                folder.resolve("a.stl"))
                        .succeeded()
                        .err())
                .contains("fills 100% of its cube");
    }

    @ParameterizedTest
    @CsvSource({
        "--cells 2, needs the preset",
        "--preset gyroid --cells 0, from 1 to 4",
        "--preset gyroid --cells 5, from 1 to 4",
        "--preset gyroid --bend 5, neither",
        "--preset schwarz-p --cells 1 --periodic 2, neither",
        "--preset gyroid -r 2, one way only",
        "--preset gyroid --thickness 0.1 --rods 0.2, no rods",
        "--preset gyroid --surface bilinear, no bilinear",
        "--preset gyroid --cells 4 --resolution 64, over the limit",
        "--bend 5 --periodic 1, not both",
        "--bend 5 --surface bilinear, not the bilinear",
        "--bend NaN --resolution 2, not a finite number",
        "--fit 0, leave --fit out",
        "--thickness 0.1 --rods 0, leave --rods out"
    })
    void whatMakesNoSenseIsRefused(String options, String message) {
        Cli run = Cli.line("export " + options + " -o", folder.resolve("a.stl"));
        assertThat(run.exitCode()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }
}
