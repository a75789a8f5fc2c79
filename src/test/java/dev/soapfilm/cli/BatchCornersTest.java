package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The column of corners, and the column of exact areas. */
class BatchCornersTest {
    private static final String REGULAR = "0,0,0 1,0,1 1,1,0 0,1,1";
    private static final String PLAIN = "name,r,d\na,1,1\n";

    @TempDir
    Path folder;

    private Cli batch(String content, String options) throws IOException {
        return Cli.line("batch " + options, Files.writeString(folder.resolve("in.csv"), content));
    }

    private static String[] cells(Cli run, int line) {
        return run.out().lines().toList().get(line).split(",", -1);
    }

    @Test
    void theExactAreaIsOneMoreColumn() throws IOException {
        String rows = PLAIN + "b,x,1\n";
        Cli run = batch(rows, "-N 4 --with-exact");
        assertThat(run.out().replaceAll(",[^,\n]*\n", "\n"))
                .isEqualTo(batch(rows, "-N 4").out());
        assertThat(cells(run, 0)).endsWith("status", "exact_area");
        assertThat(Double.parseDouble(cells(run, 1)[5])).isCloseTo(1.279261571171, within(1e-12));
        assertThat(cells(run, 2)).endsWith("");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,corners\na,\"" + REGULAR + "\"\n",
                "name,corners\na," + REGULAR + "\nname,corners\n",
                "Corners\n\nCorners;Name\n" + REGULAR + ";a\n",
                "name,r,d,corners\n,-,[-],\na,,,\"" + REGULAR + "\"\n",
                "corners,note\nname,x1,y1,z1,x2,y2,z2,x3,y3,z3,x4,y4,z4,corners\na,0,0,0,1,0,1,1,1,0,0,1,1,4\n"
            })
    void fourCornersInOneCellAreSolvedAsInTwelve(String content) throws IOException {
        assertThat(batch(content, "-N 4").succeeded().out())
                .isEqualTo(batch("name,x1,y1,z1,x2,y2,z2,x3,y3,z3,x4,y4,z4\na,0,0,0,1,0,1,1,1,0,0,1,1\n", "-N 4")
                        .out());
    }

    /** Schwarz's area, and the cube's hexagon, whose film has half as much again. */
    @ParameterizedTest
    @ValueSource(strings = {"pinkall-polthier", "dziuk", "courant"})
    void theCitedMethodsSolveRowsAndTheTable(String method) throws IOException {
        String rows = "corners\n" + REGULAR + "\n1,0,0 1,1,0 0,1,0 0,1,1 0,0,1 1,0,1\n";
        Cli run = batch(rows, "-N 12 --method " + method).succeeded();
        double[] areas = {1.279261571171, 1.5 * 1.279261571171};
        for (int row = 0; row < 2; row++) {
            double estimate = Double.parseDouble(cells(run, row + 1)[3]);
            assertThat(estimate).isLessThan(0.02);
            assertThat(Double.parseDouble(cells(run, row + 1)[2])).isCloseTo(areas[row], within(estimate));
        }
        assertThat(run.out()).isNotEqualTo(batch(rows, "-N 12").out());
        assertThat(Cli.line("table -N 8 --json --method " + method)
                        .succeeded()
                        .json()
                        .get("method")
                        .getAsString())
                .isEqualTo(method);
    }

    @Test
    void otherPolygonsHaveNoBilinearArea() throws IOException {
        Cli run = batch("corners (cm)\n(0,0) (4,0) (0,3)\n(0,0) (2,0) (2,1) (1,2) (0,1)\n", "-N 4 --with-exact")
                .succeeded();
        assertThat(cells(run, 1)).startsWith("1", "").endsWith("ok: cm^2", "");
        assertThat(Double.parseDouble(cells(run, 1)[2])).isCloseTo(6, within(1e-12));
        assertThat(Double.parseDouble(cells(run, 2)[2])).isCloseTo(3, within(1e-12));
    }

    @Test
    @Tag("slow")
    void theCubesHexagonHasItsClosedForm() throws IOException {
        Cli run =
                batch("corners\n1,0,0 1,1,0 0,1,0 0,1,1 0,0,1 1,0,1\n", "-N 32").succeeded();
        assertThat(Double.parseDouble(cells(run, 1)[2])).isCloseTo(1.9188923567565, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "corners|0,0,0 1,0,1|3 corners at least",
                "corners|0 0 0; 3-4 0 0; 0 1 0|column corners: At character 8",
                "corners,name|0,0,0 1,0,1 0,1,0,a|quotation marks",
                "corners [m]|0 0 0; 1cm 0 0; 0 1 0|the column is in m",
                "r;d;corners|2;1;" + REGULAR + "|two boundaries"
            })
    void badCornersNameTheirLineAndCause(String header, String row, String cause) throws IOException {
        Cli run = batch(header + "\n" + row + "\n", "-N 4");
        assertThat(run.out()).contains("error: line 2", cause);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void theFirstFewNoticesAreShownAndAllAreCounted() throws IOException {
        assertThat(batch("corners\n" + "0,0,0 1,0,0 0,1,0 1,1,0\n".repeat(6), "-N 4")
                        .err())
                .contains("Line 2: The wires", "Line 6: ", "6 have such notices")
                .doesNotContain("Line 7");
    }
}
