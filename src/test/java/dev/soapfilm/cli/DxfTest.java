package dev.soapfilm.cli;

import static dev.soapfilm.io.boundary.SampleFiles.dxf;
import static dev.soapfilm.io.boundary.SampleFiles.square;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.soapfilm.text.LengthUnit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawings, against closed forms. */
class DxfTest extends FileRuns {
    private static final String CIRCLE = " 0 CIRCLE 10 0 20 0 40 3 ";
    private static final String LAYERS =
            "0 SECTION 2 TABLES 0 TABLE 2 LAYER 0 LAYER 2 Frozen 70 1 62 7 0 LAYER 2 Off 70 0 62 -7 0 LAYER 2 Locked 70 4 62 7 0 ENDTAB 0 ENDSEC ";
    /** The block "disc" is a unit circle about its base point, and "oval" is that stretched to 2 by 1. */
    private static final String BLOCKS = "0 SECTION 2 BLOCKS 0 BLOCK 2 disc 10 5 20 5 0 CIRCLE 10 5 20 5 40 1 0 ENDBLK"
            + " 0 BLOCK 2 oval 10 0 20 0 0 INSERT 2 DISC 10 0 20 0 41 2 0 ENDBLK"
            + " 0 BLOCK 2 half 10 1 20 0 0 ARC 10 0 20 0 40 1 50 0 51 180 0 ENDBLK"
            + " 0 BLOCK 2 self 10 0 20 0 0 INSERT 2 self 10 0 20 0 0 ENDBLK 0 ENDSEC ";

    private Cli drawing(String entities, Object... options) throws IOException {
        return solve("a.dxf", dxf(LAYERS + BLOCKS, entities), options);
    }

    private static String line(double x, double y, double toX, double toY) {
        return " 0 LINE 10 " + x + " 20 " + y + " 11 " + toX + " 21 " + toY + " ";
    }

    static Stream<Arguments> flatShapes() {
        double w = Math.sqrt(0.5);
        return Stream.of(
                arguments("circle", CIRCLE, 9 * PI),
                arguments("circle drawn twice", CIRCLE + CIRCLE, 9 * PI),
                arguments("tilted circle", CIRCLE + "210 1 220 2 230 2", 9 * PI),
                arguments("stadium", "0 LWPOLYLINE 70 1 10 0 20 0 10 5 20 0 42 1 10 5 20 2 10 0 20 2 42 1", 10 + PI),
                arguments(
                        "bitten box",
                        "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 5 20 0 42 -1 0 VERTEX 10 5 20 2 0 VERTEX 10 0 20 2 0 SEQEND",
                        10 - PI / 2),
                arguments("circle of two bulges", "0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 2 20 0 42 1", PI),
                arguments(
                        "arc past 0°",
                        "0 ARC 10 0 20 0 40 2 50 180 51 90" + line(0, 2, 0, 0) + line(-2, 0, 0, 0),
                        3 * PI),
                arguments(
                        "mirrored arc",
                        "0 ARC 10 1 20 0 40 2 50 0 51 90 230 -1" + line(-3, 0, -1, 0) + line(-1, 0, -1, 2),
                        PI),
                arguments("ellipse", "0 ELLIPSE 10 1 20 1 11 3 21 4 40 0.4 41 0 42 6.283185", 10 * PI),
                arguments("half ellipse", "0 ELLIPSE 10 0 20 0 11 2 21 0 40 0.5 41 0 42 " + PI + line(-2, 0, 2, 0), PI),
                arguments(
                        "parabola",
                        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 2 20 6 10 4 20 0" + line(4, 0, 0, 0),
                        8),
                arguments(
                        "rational spline",
                        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 2 10 1 20 0 41 1 10 1 20 1 41 " + w
                                + " 10 0 20 1 41 1 10 -1 20 1 41 " + w + " 10 -1 20 0 41 1" + line(1, 0, -1, 0),
                        PI / 2),
                // Each of four parabolas cuts a third off its corner of the square of side 2.
                arguments(
                        "periodic spline",
                        "0 SPLINE 70 3 71 2 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8 10 0 20 0 10 2 20 0 10 2 20 2 10 0 20 2 10 0 20 0 10 2 20 0",
                        4 - 4.0 / 6),
                // The natural spline is y = (3 x − x³) / 2 from 0 to 1, and its mirror image.
                arguments("fit points", "0 SPLINE 71 3 11 0 21 0 11 1 21 1 11 2 21 0" + line(0, 0, 2, 0), 1.25),
                // Its control points are (0, 0), (0, 1), (3, 1) and (3, 0).
                arguments(
                        "fit points and tangents",
                        "0 SPLINE 71 3 12 0 22 1 13 0 23 -1 11 0 21 0 11 3 21 0" + line(0, 0, 3, 0),
                        1.8),
                // As LibreCAD saves the periodic spline above.
                arguments(
                        "closed spline with open knots",
                        "0 SPLINE 70 9 71 2 40 0 40 0 40 0 40 0.5 40 1 40 1 40 1 10 0 20 0 10 2 20 0 10 2 20 2 10 0 20 2",
                        4 - 4.0 / 6),
                arguments("nested blocks", "0 INSERT 2 oval 10 7 20 7 41 -1.5 42 2 50 30", 6 * PI),
                arguments("turned block", "0 INSERT 2 half 10 4 20 1 41 3 50 90" + line(4, 1, 4, -5), 1.5 * PI));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("flatShapes")
    void curvesStayCurves(String name, String entities, double area) throws IOException {
        assertArea(drawing(entities), area, 1e-12);
    }

    @Test
    void aTinyGapBetweenLongNumbersIsClosedAndNamed() throws IOException {
        Cli run = drawing(line(0, 0, 4, 0) + line(4, 0, 0, 3) + line(0, 3, 0, 1.234567891234e-6));
        assertArea(run, 6, 1e-6);
        assertThat(run.err()).contains("Gaps of up to 1.2e-6");
    }

    @Test
    void aStrayLineDoesNotDentTheCircleThatItTouches() throws IOException {
        assertArea(drawing(CIRCLE + line(2.1213, 2.1213, 5, 5), "--loop", 1), 9 * PI, 1e-12);
        assertArea(drawing(line(3.0001, 0, 5, 0) + CIRCLE, "--loop", 1), 9 * PI, 1e-12);
    }

    @Test
    void aHandleIsLeftOutWithANoticeButAGapOrAFreeLineIsRefused() throws IOException {
        String square = line(0, 0, 4, 0) + line(4, 0, 4, 4) + line(4, 4, 0, 4) + line(0, 4, 0, 0);
        Cli handled = drawing(square + line(4, 4, 6, 6) + line(6, 6, 9, 6));
        assertArea(handled, 16, 1e-12);
        assertThat(handled.err()).contains("loose end (9, 6, 0)");
        assertThat(drawing(square + line(0, 0, 1.9, 1.9) + line(2, 2, 4, 4)).err())
                .contains("open at (1.9, 1.9, 0)", "gap of 0.14");
        assertThat(drawing(square + line(6, 0, 6, 4)).exitCode()).isEqualTo(2);
    }

    @Test
    void twoCirclesBearTheCatenoid() throws IOException {
        assertArea(drawing(CIRCLE + "0 CIRCLE 10 0 20 0 30 2 40 3"), 36.970999541, 1e-10);
    }

    /** The seam of a tennis ball is four semicircles. */
    @Test
    void aSmoothChainOfArcsKeepsItsDigits() throws IOException {
        String half = " 0 ARC 10 0 20 0 30 %d 40 1 50 %d 51 %d 210 %d 220 %d 230 0";
        Cli drawn = drawing(half.formatted(1, 0, 180, 1, 0)
                + half.formatted(-1, 0, 180, 1, 0)
                + half.formatted(1, 180, 360, 0, 1)
                + half.formatted(-1, 180, 360, 0, 1));
        Cli typed = Cli.line(
                "solve --json --arc 1=0,1,-1 --arc 2=-1,0,1 --arc 3=0,-1,-1 --arc 4=1,0,1 --corners",
                "1,1,0 -1,1,0 -1,-1,0 1,-1,0");
        assertArea(drawn, area(typed), 1e-10);
    }

    @Test
    void aLoopOfArcsInSpaceHasTheAreaOfTheSameArcsTyped() throws IOException {
        Cli drawn = drawing("0 ARC 10 0 20 0 40 1 50 0 51 180 0 ARC 10 0 20 0 40 1 50 0 51 180 220 -1 230 0");
        double s = Math.sqrt(0.5);
        Cli typed = Cli.run(
                "solve",
                "--json",
                "--corners",
                "1,0,0 0,1,0 -1,0,0 0,0,1",
                "--arc",
                "1=" + s + "," + s + ",0",
                "--arc",
                "2=-" + s + "," + s + ",0",
                "--arc",
                "3=-" + s + ",0," + s,
                "--arc",
                "4=" + s + ",0," + s);
        assertArea(drawn, area(typed), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 5_400_000.123456})
    void endsMeetWithinTheWrittenPrecisionAnywhere(double x) throws IOException {
        String sector =
                "0 ARC 10 %1$.6f 20 %1$.6f 40 10.000000 50 0.000000 51 40.000000 0 LINE 10 %1$.6f 20 %1$.6f 11 %2$.6f 21 %1$.6f 0 LINE 10 %1$.6f 20 %1$.6f 11 %3$.6f 21 %4$.6f";
        double angle = Math.toRadians(40);
        assertArea(
                drawing(String.format(
                        Locale.ROOT, sector, x, x + 10, x + 10 * Math.cos(angle), x + 10 * Math.sin(angle))),
                50 * angle,
                3e-7);
        assertRefused(
                drawing(String.format(
                        Locale.ROOT, sector, x, x + 9.9999, x + 10 * Math.cos(angle), x + 10 * Math.sin(angle))),
                "open at",
                "gap of 0.0001");
    }

    @ParameterizedTest
    @CsvSource({
        "0 CIRCLE 8 frozen 10 0 20 0 30 2 40 3, Hidden layers were left out: \"frozen\"",
        "0 CIRCLE 8 Off 10 0 20 0 30 2 40 3, Hidden layers were left out: \"Off\"",
        "0 CIRCLE 60 1 10 0 20 0 30 2 40 3, invisible",
        "0 CIRCLE 67 1 10 0 20 0 30 2 40 3, paper space",
        "0 INSERT 8 Off 2 oval 10 9 20 9, Hidden layers",
        "0 INSERT 8 Frozen 2 oval 10 9 20 9, Hidden layers",
        "0 INSERT 60 1 2 oval 10 9 20 9, invisible",
        "0 TEXT 10 0 20 0 1 SECTION 0 HATCH 0 DIMENSION 2 disc 0 HATCH, '1 DIMENSION, 2 HATCH, 1 TEXT'"
    })
    void whatIsLeftOutIsNamed(String other, String notice) throws IOException {
        Cli run = drawing(CIRCLE + "8 Locked " + other);
        assertArea(run, 9 * PI, 1e-12);
        assertThat(run.err()).contains(notice);
    }

    @Test
    void layersAreChosenByName() throws IOException {
        String entities = CIRCLE + "8 ring" + square(9, 9, 2) + "8 Frozen 0 INSERT 8 blocks 2 oval 10 -9 20 0";
        assertArea(drawing(entities, "--layer", "RING"), 9 * PI, 1e-12);
        assertArea(drawing(entities, "--layer", "frozen"), 4, 1e-12);
        assertArea(drawing(entities, "--layer", "blocks"), 2 * PI, 1e-12);
        assertRefused(drawing(entities, "--layer", "rim"), "\"rim\"", "\"ring\"");
    }

    @Test
    void aPlateWithTwoHolesIsOneFilm() throws IOException {
        Cli run = drawing(square(0, 0, 6) + square(1, 1, 1) + square(3, 3, 2));
        assertArea(run, 31, 1e-9);
        assertThat(run.err()).contains("All 3 loops", "2: 1 wide, at (1.5, 1.5, 0)");
    }

    @Test
    void loopsAreChosenByNumber() throws IOException {
        String entities = square(0, 0, 6) + square(1, 1, 1) + square(3, 3, 2) + line(7, 7, 8, 8);
        assertRefused(drawing(entities), "open at (7, 7, 0)", "3: 2 wide, at (4, 4, 0)");
        assertRefused(drawing(entities, "--loop", 4), "no loop 4");
        assertArea(drawing(entities, "--loop", 3), 4, 1e-12);
        assertArea(drawing(entities, "--loop", 1, "--loop", 2), 35, 1e-9);
        assertRefused(drawing("0 INSERT 2 disc 10 0 20 0 70 9 71 8 44 3 45 4"), "72 loops", "11: 2 wide, at (3, 4, 0)");
    }

    /** The lengths are in metres, by the units' definitions. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.0254",
        "2, 0.3048",
        "3, 1609.344",
        "4, 1e-3",
        "5, 0.01",
        "6, 1",
        "7, 1e3",
        "8, 2.54e-8",
        "9, 2.54e-5",
        "10, 0.9144",
        "11, 1e-10",
        "12, 1e-9",
        "13, 1e-6",
        "14, 0.1",
        "15, 10",
        "16, 100",
        "17, 1e9",
        "18, 1.495978707e11",
        "19, 9.4607304726e15",
        "20, 3.0856775815e16",
        "21, 0.3048006096",
        "22, 0.0254000508",
        "23, 0.9144018288",
        "24, 1609.3472187"
    })
    void everyUnitIsKept(int code, double metres) throws IOException {
        Cli run = solve(
                "a.dxf", dxf("0 SECTION 2 HEADER 9 $INSUNITS 70 " + code + " 9 $OTHER 70 2 0 ENDSEC", square(0, 0, 1)));
        LengthUnit unit = LengthUnit.named(run.json().get("unit").getAsString());
        assertThat(unit.convert(Math.sqrt(area(run)), LengthUnit.M)).isCloseTo(metres, within(1e-9 * metres));
    }

    @Test
    void yardsKeepTheirSizeIn3mf() throws IOException {
        Path model = folder.resolve("a.3mf");
        Cli.line(
                        "export --resolution 2 -o",
                        model,
                        file("a.dxf", dxf("0 SECTION 2 HEADER 9 $INSUNITS 70 10 0 ENDSEC", square(0, 0, 2))))
                .succeeded();
        try (ZipFile zip = new ZipFile(model.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("3D/3dmodel.model")).readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("unit=\"foot\"", "x=\"6.0\" y=\"6.0\"");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0 INSERT 2 self 10 0 20 0, holds itself",
        "0 INSERT 2 none 10 0 20 0, no block \"none\"",
        "0 INSERT 2 disc 10 0 20 0 70 30000 71 30000 44 3 45 3, limit",
        "0 SPLINE 71 2 40 0 40 1 10 0 20 0 10 2 20 6 10 4 20 0, needs 6 knots",
        "0 SPLINE 71 99 10 0 20 0, degree",
        "0 CIRCLE 10 0 20 0 40 NaN, not a finite number",
        "0 TEXT, 1 TEXT",
        "'', inserts none"
    })
    void refusesWithTheCause(String entities, String cause) throws IOException {
        assertRefused(drawing(entities), cause);
    }
}
