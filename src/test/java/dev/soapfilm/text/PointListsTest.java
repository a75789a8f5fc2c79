package dev.soapfilm.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointListsTest {
    private static final Quadrilateral FRAME = Quadrilateral.of(0, 0, 0, 2, 0, 1, 2, 3, 0, 0, 3, 1);

    static List<String> frames() {
        return List.of(
                "{x:0,z:0,y:0} {x:2,z:1,y:0} {x:2,z:0,y:3} {x:0,z:1,y:3}",
                "[{\"id\":7,\"x\":0,\"y\":0,\"z\":0},{\"x\":2,\"y\":0,\"z\":1},{\"x\":2,\"y\":3,\"z\":0},{\"x\":0,\"y\":3,\"z\":1}]",
                "0,0,0 2,0,1 2,3,0 0,3,1 0,0,0",
                "\"0,0,0 2,0,1 2,3,0 0,3,1\"",
                "0 0 0 2 0 1\n2 3 0 0 3 1",
                "pts = np.array([[0,0,0],[2,0,1],[2,3,0],[0,3,1]], dtype=float) # frame",
                "[Vector((0,0,0)), Vector((2,0,1)), Vector((2,3,0)), Vector((0,3,1))]",
                "1  0.0  0.0  0.0\n2  2.0  0.0  1.0\n3  2.0  3.0  0.0\n4  0.0  3.0  1.0",
                "1. (0, 0, 0)\n2. (2, 0, 1)\n3. (2, 3, 0)\n4. (0, 3, 1)",
                "- [0, 0, 0]\n- [2, 0, 1]\n- [2, 3, 0]\n- [0, 3, 1]",
                "Point 1: 0,0,0\nPoint 2: 2,0,1\nPoint 3: 2,3,0\nPoint 4: 0,3,1",
                "north west 0 0 0\nnorth east 2 0 1\nsouth east 2 3 0\nsouth west 0 3 1",
                "x = [0 2 2 0]; y = [0 0 3 3]; z = [0 1 0 1];",
                "z <- c(0,1,0,1)\nx <- c(0,2,2,0)\ny <- c(0,0,3,3)",
                "X = [0 2 2 0; 0 0 3 3; 0 1 0 1]'",
                "W(0,0,0) X(2,0,1) Y(2,3,0) Z(0,3,1)",
                "Out[3]= {{0, 0, 0}, {2 Sin[Pi/2], 0,\n 1}, {Sqrt[4], 1 + 2, 0}, {0, 3, 1}}",
                "0,0,0 (1+3)/2,0,1 2,3,0 0,3,1",
                "POLYGON Z ((0 0 0, 2 0 1, 2 3 0, 0 3 1, 0 0 0))",
                "     [,1] [,2] [,3]\n[1,] 0 0 0\n[2,] 2 0 1\n[3,] 2 3 0\n[4,] 0 3 1",
                "   x  z  y\n0  0  0  0\n1  2  1  0\n2  2  0  3\n3  0  1  3",
                "x,y,z\n(0,0,0)\n(2,0,1)\n(2,3,0)\n(0,3,1)");
    }

    @ParameterizedTest
    @MethodSource("frames")
    void readsListsAsProgramsPrintThem(String text) {
        assertThat(CornerText.read(text)).isEqualTo(new PointList(FRAME.corners(), null, List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0,0 2m,0,100cm 2m,3m,0 0,3m,1000mm",
                "(0,0,0) m, (200,0,100) cm, (2,3,0) m, (0,3,1) m",
                "Corners in metres\n0 0 0\n2 0 1\n2 3 0\n0 3 1",
                "x (m);y [cm];z_mm\n0;0;0\n2,0;0;1000\n2;300;0\n0;300;1000",
                "x,y,z\nm,m,cm\n0,0,0\n2,0,100\n2,3,0\n0,3,100"
            })
    void convertsToTheFirstUnitNamed(String text) {
        assertThat(CornerText.read(text)).isEqualTo(new PointList(FRAME.corners(), LengthUnit.M, List.of()));
    }

    @Test
    void feetAndInchesAreKept() {
        assertThat(CornerText.read("0,0,8' 12',0,120\" 12',10',8' 0,10',120\"").quadrilateral())
                .isEqualTo(Quadrilateral.of(0, 0, 8, 12, 0, 10, 12, 10, 8, 0, 10, 10));
        assertThat(CornerText.read("0,0,8' 6\",0,0 1'6\",2'-3\",0 0,1' 6\",0").quadrilateral())
                .isEqualTo(Quadrilateral.of(0, 0, 8, 0.5, 0, 0, 1.5, 2.25, 0, 0, 1.5, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(0,0) (2,0) (2,3) (0,3)", "0,0 2,0 2,3 0,3", "0,0\n2,0\n2,3\n0,3", "0 0; 2,0 0; 2 3; 0 3"})
    void twoCoordinatesLieInAPlane(String text) {
        assertThat(CornerText.read(text).quadrilateral())
                .isEqualTo(Quadrilateral.of(0, 0, 0, 2, 0, 0, 2, 3, 0, 0, 3, 0));
    }

    @Test
    void groupingDecidesHowManyPointsThereAre() {
        assertThat(CornerText.read("(0,0) (2,0) (3,1) (2,3) (0,3) (-1,1)").points())
                .hasSize(6);
        assertThat(CornerText.read("A 0 0 0\nB 1 0 0\nC 1 1 0\nD 0 1 0\nE 0 1 2")
                        .points())
                .endsWith(new Vec3(0, 1, 2))
                .hasSize(5);
        assertThat(CornerText.read("0,0,0 1,0,0 0,1,0 0,0,0").points()).hasSize(4);
    }

    @Test
    void guessesAreOwnedUpTo() {
        assertThat(CornerText.read("0,0,0 2m,0,1 2m,30cm,0").notices())
                .singleElement()
                .asString()
                .contains("in m,");
        assertThat(CornerText.read("0 0 0\n1,200 0 0\n0 5 0").notices())
                .singleElement()
                .asString()
                .contains("1,200");
        assertThat(CornerText.read("1 0 0\n2 1 0\n3 1 1\n4 0 1").notices())
                .singleElement()
                .asString()
                .contains("read as x");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0,0 2km,0,1 2,3,0 0,3,1|\"km\" at character 8",
                "0,0,0 2,0,1 2,3,0 0,3,1%|\"%\" at character 24",
                "polar(1,0,0) polar(1,1,0) polar(1,2,0)|\"polar\" at character 1",
                "[[0,0,0],[2,0,1],[2,3,0],[0,3,1]]/2|\"/\" at character 34",
                "[[0,0,0],[2,0,1],[2,3,0],[0,3,1]]-1|\"-\" at character 34",
                "A - 1,0,0 B - 2,0,1 C - 2,3,0|not understood",
                "0,0,0 2026-01-05,0,1 2,3,0|looks like a date",
                "x=[0 1 2] y=[0 1] z=[0 1 2]|3 values of x, 2 of y",
                "0.5 0 0; 1,200 0 0; 0 1 0|thousands",
                "0 0 2 0 2 3 0 3|there are 8"
            })
    void namesWhatItDoesNotUnderstand(String text, String cause) {
        assertThatThrownBy(() -> CornerText.read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileHoldsNoRanges() {
        assertThat(CornerText.read("0 0 0\n3-4 0 0\n0 1 0").points().get(1).x()).isEqualTo(-1);
        assertThatThrownBy(() -> CornerText.readFile("0 0 0\n3-4 0 0\n0 1 0"))
                .hasMessageContainingAll("line 2", "range");
        assertThatThrownBy(() -> CornerText.readFile("x,y\n0,0\n1,3-4"))
                .hasMessageContainingAll("Line 3, column y", "range");
    }

    @Test
    void crossedWiresNameTheOrderThatDoesNotCross() {
        assertThat(CrossedWires.notice(
                        CornerText.read("0,0,0 1,0,0 0,1,0 1,1,0").quadrilateral()))
                .hasValue(
                        "The wires BC and DA cross in a plane; with the corners in the order A, B, D, C they do not.");
        assertThat(CrossedWires.betterOrder(
                        CornerText.read("0,0,0 9,9,9 9,0,9 0,9,0").quadrilateral()))
                .hasValue("ACBD");
        for (String open :
                List.of("0,0 1,0 1,1 0,1", "0,0 4,-2 1,0 4,2", "0,0,0 1,0,0 0,1,0 1,1,0.1", "0,0 1,0 0,1 0,0")) {
            assertThat(CrossedWires.notice(CornerText.read(open).quadrilateral()))
                    .as(open)
                    .isEmpty();
        }
    }

    @Test
    @Tag("slow")
    void damagedListsAreReadOrRefusedInOneLine() {
        Random random = new Random(12);
        String marks = "0123456789,,..;;  \n\t()[]{}-+*/^'\"exyzm:=|#²½π\u001b\\$";
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder(frames().get(random.nextInt(frames().size())));
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(2), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            }
            try {
                assertThat(CornerText.read(text.toString()).points())
                        .as("%s", text)
                        .allMatch(Vec3::isFinite);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as("%s", text).endsWith(".").doesNotContainPattern("\\p{Cc}");
            }
        }
    }
}
