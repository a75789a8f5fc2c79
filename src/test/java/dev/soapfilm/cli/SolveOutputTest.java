package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Saddle;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every number that {@code solve} and {@code table} print, against values from elsewhere. */
class SolveOutputTest {
    private static final double SAVING = 100 * (1 - Saddle.MINIMAL_AREA / Saddle.BILINEAR_AREA);

    private static Vec3 point(JsonElement element) {
        JsonArray xyz = element.getAsJsonArray();
        return new Vec3(
                xyz.get(0).getAsDouble(), xyz.get(1).getAsDouble(), xyz.get(2).getAsDouble());
    }

    @Test
    void jsonHoldsTheRegularFilmsKnownValues() {
        JsonObject json =
                Cli.line("solve -N 20 --json --area-rules").succeeded().json();
        assertThat(json.getAsJsonArray("corners"))
                .map(SolveOutputTest::point)
                .containsExactly(Vec3.ZERO, new Vec3(1, 0, 1), new Vec3(1, 1, 0), new Vec3(0, 1, 1));
        assertThat(json.get("bilinearArea").getAsDouble()).isCloseTo(Saddle.BILINEAR_AREA, within(1e-14));
        assertThat(json.get("minimalArea").getAsDouble()).isCloseTo(Saddle.MINIMAL_AREA, within(1e-13));
        assertThat(json.get("errorEstimate").getAsDouble()).isStrictlyBetween(0.0, 1e-12);
        assertThat(json.get("savingPercent").getAsDouble()).isCloseTo(SAVING, within(1e-10));
        assertThat(json.get("largestGap").getAsDouble())
                .isCloseTo(
                        Saddle.largestDistance(
                                Soapfilm.solve(Family.RULED2.boundary(1, 1)).surface()),
                        within(2e-6));
        assertThat(json.get("remark").getAsString()).isEmpty();
        // By symmetry each pull points at the centre, 1/2 away, and the area is half the sum of pull times distance.
        assertThat(json.getAsJsonArray("forces"))
                .map(SolveOutputTest::point)
                .zipSatisfy(List.of(Vec3.Y, Vec3.X.times(-1), Vec3.Y.times(-1), Vec3.X), (pull, inwards) -> assertThat(
                                pull.distanceTo(inwards.times(Saddle.MINIMAL_AREA)))
                        .isLessThan(1e-7));
        JsonObject triangles = json.getAsJsonObject("areaRules").getAsJsonObject("triangle-sum");
        assertThat(triangles.get("bilinear").getAsDouble()).isCloseTo(1.281886740, within(1e-9));
        JsonObject quadratic = json.getAsJsonObject("areaRules").getAsJsonObject("quadratic-interpolation");
        assertThat(quadratic.get("minimal").getAsDouble()).isCloseTo(Saddle.MINIMAL_AREA, within(1e-5));
    }

    @Test
    void textHoldsTheSameToItsSoundDigits() {
        assertThat(Cli.line("solve --method exact -N 20 --area-rules")
                        .succeeded()
                        .out()
                        .lines()
                        .toList())
                .hasSize(13)
                .startsWith(
                        "Method                 exact",
                        "Bilinear area          1.28078927527340",
                        "Minimal area           1.2792615711710")
                .contains(
                        "Saving                 0.1193%",
                        "Largest gap            0.01144",
                        "Pull on AB             (0, 1.2792615712, 0)",
                        "Pull on DA             (1.2792615712, 0, 0)")
                .anyMatch(line -> line.matches("Error estimate +\\d(\\.\\d)?e-14"))
                .anyMatch(line -> line.startsWith("Triangle sum           bilinear 1.28188674, minimal 1.280"));
        assertThat(Cli.line("solve -N 8").out())
                .containsPattern("^Method +newton, N = 8, [23] steps\n")
                .contains("Minimal area           1.27926157\n");
    }

    @Test
    void anUnconvergedSolvePrintsNothingThatRestsOnIt() {
        assertThat(Cli.line("solve -N 16 --method paper --reduction 1").out())
                .hasLineCount(4)
                .endsWith("Minimal area           not converged\nExact area             1.2792615711710\n");
        JsonObject json =
                Cli.line("solve -N 16 --method paper --reduction 1 --json").json();
        assertThat(json.get("errorEstimate").isJsonNull()).isTrue();
        assertThat(json.keySet()).doesNotContain("savingPercent", "largestGap", "forces");
    }

    @ParameterizedTest
    @CsvSource({"-d 30, 452.878105321913", "-d 100, 5003.644505935565", "--family ruled1 -r 30, 21.449772641234"})
    void theExactAreaStandsBesideACoarseOneAndGivesTheSaving(String boundary, double truth) {
        JsonObject json = Cli.line("solve -N 8 --json " + boundary).succeeded().json();
        assertThat(json.get("exactArea").getAsDouble()).isCloseTo(truth, within(1e-12 * truth));
        assertThat(json.get("minimalArea").getAsDouble()).isGreaterThan(truth * (1 + 1e-9));
        assertThat(json.get("savingPercent").getAsDouble())
                .isCloseTo(100 * (1 - truth / json.get("bilinearArea").getAsDouble()), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-r 2m -d 100cm|m|2.366484952188",
                "--corners 0,0,0;2m,0,100cm;2m,3m,0;0,3m,1000mm|m|6.346606035378",
                "-r sqrt(4) -d 1in|in|2.366484952188"
            })
    void resultsAreInTheFirstUnitNamed(String boundary, String unit, double area) {
        JsonObject json =
                Cli.line("solve --method exact --json " + boundary).succeeded().json();
        assertThat(json.get("unit").getAsString()).isEqualTo(unit);
        assertThat(json.get("minimalArea").getAsDouble()).isCloseTo(area, within(1e-11));
        assertThat(Cli.line("solve --method exact " + boundary).out())
                .containsPattern("Minimal area +[\\d.]+ " + unit + "²\n")
                .containsPattern("Largest gap +[\\d.]+ " + unit + "\n");
    }

    @Test
    void wiresThatCrossAreOwnedUpTo() {
        Cli run = Cli.line("solve --json --corners 0,0,0;1,0,0;0,1,0;1,1,0").succeeded();
        assertThat(run.json().get("minimalArea").getAsDouble()).isCloseTo(0.5, within(1e-14));
        assertThat(run.json().get("remark").getAsString()).contains("cross");
        assertThat(run.err()).contains("cross");
    }

    @Test
    void aFlatFrameSavesNothing() {
        Cli run = Cli.line("solve --preset flat").succeeded();
        assertThat(run.out())
                .contains("Minimal area           2.0500", "Saving                 0%\n", "Largest gap            0\n");
        assertThat(run.err()).contains("flat");
    }

    @Test
    void theTableHoldsTheReferenceAreasBesideThePrintedOnes() {
        JsonObject table = Cli.line("table --method exact --json").succeeded().json();
        assertThat(table.get("method").getAsString()).isEqualTo("exact");
        assertThat(table.getAsJsonArray("rows"))
                .hasSize(7)
                .map(JsonElement::getAsJsonObject)
                .allSatisfy(row -> {
                    String size = "-r" + row.get("r") + "-d" + row.get("d");
                    assertThat(row.get("converged").getAsBoolean()).isTrue();
                    assertEntry(
                            row,
                            "minimalArea",
                            ReferenceAreas.named("ruled2" + size).minimalArea(),
                            5e-4);
                    assertEntry(
                            row,
                            "ruled2Area",
                            ReferenceAreas.named("ruled2" + size).bilinearArea(),
                            1e-8);
                    assertEntry(
                            row,
                            "ruled1Area",
                            ReferenceAreas.named("ruled1" + size).bilinearArea(),
                            1e-8);
                });
        assertThat(Cli.line("table --method exact").out().lines().map(line -> line.replaceAll(" +", " ")))
                .startsWith("r, d minimal area printed ruled2 area printed ruled1 area printed")
                .anyMatch(
                        line -> line.matches(
                                "3, 1 3\\.49152105344\\d* 3\\.4916\\(5\\) 3\\.49171189333\\d* 3\\.491711893 2\\.53765040283\\d* 2\\.595828045 \\*"));
    }

    private static void assertEntry(JsonObject row, String key, double truth, double allowed) {
        JsonObject entry = row.getAsJsonObject(key);
        assertThat(entry.get("computed").getAsDouble()).isCloseTo(truth, within(1e-12));
        assertThat(entry.get("differs").getAsBoolean())
                .isEqualTo(Math.abs(entry.get("printed").getAsDouble() - truth) > allowed);
    }

    @Test
    void schwarzPrintsItsAreaTwice() {
        assertThat(Cli.line("schwarz").succeeded().out())
                .startsWith("Area by integration: 0.6396307855855\nClosed form K'/(2K): 0.6396307855855\n")
                .containsPattern("wire: [\\d.]+e-1[3-9]\n");
    }
}
