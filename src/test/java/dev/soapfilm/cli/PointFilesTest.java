package dev.soapfilm.cli;

import static dev.soapfilm.io.boundary.SampleFiles.samples;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.boundary.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Meshes and lists of points: where their corners are, and whether they are smooth. */
class PointFilesTest extends FileRuns {
    private static final String EXACT = "%s %s %s;";

    private static DoubleFunction<Vec3> circle(double radius) {
        return t -> new Vec3(radius * cos(t), radius * sin(t), 0);
    }

    private static double polygon(int corners, double radius) {
        return corners * radius * radius * sin(2 * PI / corners) / 2;
    }

    static Set<String> formats() {
        return SampleFiles.quadrilaterals().keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatGivesTheSameFourCorners(String name) throws IOException {
        assertArea(
                Cli.line(
                        "solve --json --method exact",
                        Files.write(
                                folder.resolve(name),
                                SampleFiles.quadrilaterals().get(name))),
                SampleFiles.AREA,
                1e-12);
    }

    @Test
    void theRimOfAConeIsAPolygonUnlessItIsToBeSmooth() throws IOException {
        String cone = samples(25, "v %.9f %.9f %.9f;", circle(10)) + "v 0 0 4;"
                + IntStream.rangeClosed(1, 25)
                        .mapToObj(k -> "f " + k + " " + (k % 25 + 1) + " 26;")
                        .collect(Collectors.joining());
        Cli run = solve("a.obj", cone);
        assertArea(run, polygon(25, 10), 1e-9);
        assertThat(run.err()).contains("straight wires", "--smooth");
        assertThat(area(solve("a.obj", cone, "--smooth"))).isCloseTo(100 * PI, within(0.005));
        assertRefused(solve("a.obj", cone, "--smooth", "--straight"), "do not go together");
    }

    /** A regular polygon falls short of its circle by a thousandth at 81 corners. */
    @Test
    void pointsAreSmoothedOnlyWhereThatChangesLittle() throws IOException {
        assertArea(solve("a.txt", samples(80, EXACT, circle(1))), polygon(80, 1), 1e-12);
        String points = samples(83, EXACT, circle(1));
        Cli run = solve("a.txt", points);
        assertThat(run.err()).contains("smooth curve");
        assertThat(area(run)).isCloseTo(PI, within(1e-6));
        assertThat(error(run) / (PI - polygon(83, 1))).isBetween(1.0, 1.2);
        assertArea(solve("a.txt", points, "--straight"), polygon(83, 1), 1e-12);
        assertThat(error(solve("a.txt", points, "--smooth"))).isLessThan(1e-5);
    }

    /** Rounding puts many points of a curve exactly in line with their neighbours. */
    @Test
    void pointsThatAreNoCornersAreMentioned() throws IOException {
        Cli run = solve("a.txt", samples(2000, "%.4f %.4f %.0f;", circle(1)), "--straight");
        assertThat(area(run)).isCloseTo(polygon(2000, 1), within(2e-5));
        assertThat(run.err()).contains("not taken for corners");
    }

    /** The estimate of the smooth reading covers the area of the straight one. */
    @Test
    void soItIsInSpace() throws IOException {
        DoubleFunction<Vec3> saddle = t -> new Vec3(cos(t), sin(t), 0.5 * cos(2 * t));
        String points = samples(160, EXACT, saddle);
        Cli smooth = solve("a.txt", points);
        assertThat(smooth.err()).contains("smooth curve");
        assertThat(area(solve("a.txt", points, "--straight", "-N", 8))).isCloseTo(area(smooth), within(error(smooth)));
    }

    @ParameterizedTest
    @CsvSource({"1000, 1, %.2f", "1000, 5, %.2f", "5000, 1, %.3f", "1000, 100, %.0f", "700, 0.6, %.2f"})
    void aRoundedRingIsTheRing(int count, double radius, String number) throws IOException {
        Cli run = solve("a.txt", samples(count, (number + " ").repeat(3) + ";", circle(radius)));
        double area = PI * radius * radius;
        assertThat(run.err()).contains("rounded");
        assertThat(area(run)).isCloseTo(area, within(3e-3 * area)).isCloseTo(area, within(error(run)));
        assertThat(error(run)).isLessThan(0.04 * area);
    }

    /** Enneper's surface within the radius 0.8 has the area π (r² + r⁴ + r⁶ / 3). */
    @Test
    void soIsOneInSpace() throws IOException {
        double r = 0.8;
        double c = r * r * r / 3;
        Cli run = solve(
                "a.csv",
                samples(
                        1000,
                        "%.2f,%.2f,%.2f;",
                        t -> new Vec3(r * cos(t) - c * cos(3 * t), r * sin(t) + c * sin(3 * t), r * r * cos(2 * t))));
        double area = PI * (r * r + Math.pow(r, 4) + Math.pow(r, 6) / 3);
        assertThat(area(run)).isCloseTo(area, within(0.01)).isCloseTo(area, within(error(run)));
    }

    @Test
    void aRoundedHalfDiscKeepsItsCorners() throws IOException {
        Cli run = solve(
                "a.txt",
                samples(2000, "%.2f %.2f %.2f;", t -> t < PI ? circle(2).apply(t) : new Vec3(4 * t / PI - 6, 0, 0)));
        assertThat(area(run)).isCloseTo(2 * PI, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"%.6f, 0, 2e-6", "%.3f, 0, 2e-3", "%.4f, 5400000, 2e-4", "%.6g, 100, 2e-3", "%.6e, 0, 2e-6"})
    void aGridOnFourStraightWiresHasFourCorners(String number, double offset, double share) throws IOException {
        int side = 22;
        StringBuilder grid = new StringBuilder();
        for (int k = 0; k < side * side; k++) {
            double u = k % side / (side - 1.0);
            double v = Math.floor((double) k / side) / (side - 1.0);
            grid.append(String.format(
                    Locale.ROOT,
                    "v" + (" " + number).repeat(3) + ";",
                    offset + 3 * u * cos(1) - 2 * v * sin(1),
                    3 * u * sin(1) + 2 * v * cos(1),
                    0.8 * (u + v - 2 * u * v)));
            if (u > 0 && v > 0) {
                grid.append("f -1 -2 ")
                        .append(-2 - side)
                        .append(' ')
                        .append(-1 - side)
                        .append(';');
            }
        }
        assertArea(solve("a.obj", grid.toString(), "--method", "exact"), SampleFiles.AREA, share);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 0.01, 0.001})
    void aCornerOfOneLastDigitIsKept(double bump) throws IOException {
        assertArea(
                solve("a.obj", "v 0 0 0;v 500 0 0;v 500 400 0;v 250 " + (400 + bump) + " 0;v 0 400 0;l 1 2 3 4 5 1"),
                200_000 + 250 * bump,
                1e-12);
    }

    @Test
    void aCrownOfManyCornersIsStraight() throws IOException {
        Cli run = solve("a.txt", samples(26, EXACT, t -> circle(5).apply(t).with(2, 0.5 * cos(13 * t))));
        assertThat(area(run)).isCloseTo(80.673, within(0.002));
        assertThat(error(run)).isLessThan(0.02);
    }

    /** Six flat films meet at the centre of the regular tetrahedron. */
    @Test
    void linesThatBranchAreDipped() throws IOException {
        assertArea(solve("a.obj", "v 0 0 0;v 1 0 1;v 1 1 0;v 0 1 1;l 1 2 3 4 1 3;l 2 4"), 1.5 * Math.sqrt(2), 1e-6);
    }

    @Test
    void aColumnThatIsNotReadIsNamed() throws IOException {
        assertThat(solve("a.csv", "x,y,z,loop;0,0,0,1;1,0,0,1;0,1,0,2")
                        .succeeded()
                        .err())
                .contains("not read: \"loop\"");
    }

    @Test
    void holesThatTouchAreSeparateLoops() throws IOException {
        String mesh = "OFF;5 2 0;0 0 0;1 0 0;1 1 0;-2 0 0;-2 -2 0;3 0 1 2;3 0 3 4";
        assertArea(solve("a.off", mesh, "--loop", 2), 2, 1e-12);
    }

    @Test
    void rhinosRationalCurveIsACircle() throws IOException {
        String weight = " 0 " + Math.sqrt(0.5) + ";";
        Cli run = solve(
                "a.obj",
                "# File units = meters;v 1 0 0;v 1 1" + weight + "v 0 1 0;v -1 1" + weight + "v -1 0 0;v -1 -1" + weight
                        + "v 0 -1 0;v 1 -1" + weight
                        + "cstype rat bspline;deg 2;curv 0 4 1 2 3 4 5 6 7 8 1;parm u 0 0 0 1 1 2 2 3 3 4 4 4;end");
        assertArea(run, PI, 1e-12);
        assertThat(run.out()).contains("\"unit\": \"m\"");
        assertArea(
                solve(
                        "a.obj",
                        "v 0 0 0;v 2 6 0;v 4 0 0;v 2 -3 0;cstype bezier;deg 2;curv 0 2 1 2 3 4 1;parm u 0 1 2;end"),
                12,
                1e-12);
    }

    @Test
    void aBatchReadsEveryCornerAndNamesWhatItDoesNotRead() throws IOException {
        String header = IntStream.rangeClosed(1, 30)
                .mapToObj(k -> "x" + k + ",y" + k + ",z" + k + ",")
                .collect(Collectors.joining());
        Cli run = Cli.run(
                "batch",
                file(
                        "a.csv",
                        header + "note;0,0,0,4,0,0,4,2,0,2,5,0,0,2,0;" + samples(30, "%s,%s,%s,", circle(1)) + "a"));
        assertThat(run.succeeded()
                        .out()
                        .lines()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[2]))
                        .toArray())
                .containsExactly(new double[] {14, polygon(30, 1)}, within(1e-11));
        assertThat(run.err()).contains("not read: \"note\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x1,y1,z1,x2,y2,z2,x3,y3,z3,x4,y4,z4,x5|lacks y5, z5",
                "x1,y1,z1,x2,y2,z2,x3,y3,z3,x5,y5,z5|lacks x4, y4, z4",
                "x1,y1,z1,x2,y2,z2,x3,y3,z3,x4 (yd),y4 (yd),z4 (yd)|\"x4 (yd)\"",
                "x1,y1,z1,x9999999|at most 2000"
            })
    void aBatchWithPartOfACornerIsRefused(String header, String cause) throws IOException {
        assertRefused(Cli.run("batch", file("a.csv", header + ";1")), cause);
    }
}
