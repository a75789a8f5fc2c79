package dev.soapfilm.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists that could be taken for another wire than their author's. A tilde stands for a line break. */
class MisreadingsTest {
    private static final List<Vec3> FRAME =
            List.of(new Vec3(0, 0, 0), new Vec3(2, 0, 1), new Vec3(2, 3, 0), new Vec3(0, 3, 1));

    private static PointList read(String text) {
        return CornerText.read(text.replace('~', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x1=0 y1=0 z1=0 x2=2 y2=0 z2=1 x4=0 y4=3 z4=1 x3=2 y3=3 z3=0",
                "x1=0 x2=2 x4=0 x3=2 y1=0 y2=0 y3=3 y4=3 z4=1 z3=0 z2=1 z1=0",
                "P,N,E,Z~1,0,0,0~2,0,2,1~3,3,2,0~4,3,0,1",
                "H;E;N~0;0;0~1;2;0~0;2;3~1;0;3",
                "n,x,y,alt~1,0,0,0~2,2,0,1~3,2,3,0~4,0,3,1",
                "C(0,0,0) D(2,0,1) A(2,3,0) B(0,3,1)",
                "P4 0 0 0~P3 2 0 1~P2 2 3 0~P1 0 3 1",
                "N(0,0,0) W(2,0,1) S(2,3,0) T(0,3,1)",
                "Sail corner points~0 0 0~2 0 1~2 3 0~0 3 1",
                "0,,0,,0~2,,0,,1~2,,3,,0~0,,3,,1",
                "0\t\t0\t0~2\t0\t\t1~2\t3\t0~0\t3\t1",
                "[0 0 0; 2 0 1; ...~ 2 3 0; 0 3 1]",
                ">>> p = [(0,0,0), (2,0,1),~... (2,3,0), (0,3,1)]",
                "P =~~   1.0e+03 *~~ 0 0 0~ 0.0020 0 0.0010~ 0.0020 0.0030 0~ 0 0.0030 0.0010",
                "1.0e-01 *~0 0 0~20 0 10~20 30 0~0 30 10"
            })
    void readsWhatIsMeant(String text) {
        assertThat(read(text)).isEqualTo(new PointList(FRAME, null, List.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "d@P,N,E,Z,D~1,0,0,0,post~2,0,2,1,post~3,3,2,0,wall~4,3,0,1,wall",
                "height@x,y,z,height~0,0,0,9~2,0,1,9~2,3,0,9~0,3,1,9",
                "note@Frame~z,note,y,x~0,\"a, b\",0,0~1,,0,2~0,,3,2~1,,3,0",
                "n@```~| n | x | y | z |~|--|--|--|--|~| 5 | 0 | 0 | 0 |~| 9 | 2 | 0 | 1 |~| 3 | 2 | 3 | 0 |~| 1 | 0 | 3 | 1 |~```"
            })
    void namesAColumnThatItLeavesOut(String column, String text) {
        assertThat(read(text))
                .isEqualTo(new PointList(FRAME, null, List.of("Columns that were not read: \"" + column + "\".")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        A(0,0,0) B(2,0,1) D(2,3,0) C(0,3,1)            | "D" follows "B"
        P1 0 0 0~P3 2 0 1~P2 2 3 0~P4 0 3 1            | "P3" follows "P1"
        1) 0,0,0~2) 2,0,1~4) 2,3,0~3) 0,3,1            | "4" follows "2"
        id,x,y,z~1,0,0,0~2,2,0,1~4,2,3,0~3,0,3,1       | "4" follows "2"
        p[0]=(0,0,0); p[1]=(2,0,1); p[3]=(2,3,0); p[2]=(0,3,1) | "p[3]" follows "p[1]"
        u v w~0 0 0~2 0 1~2 3 0~0 3 1                  | "u, v, w" were read as x, y and z
        length,width,depth~0,0,0~2,0,1~2,3,0~0,3,1     | "length, width, depth" were read as x, y and z
        """)
    void saysWhatItAssumed(String text, String notice) {
        assertThat(read(text).points()).isEqualTo(FRAME);
        assertThat(read(text).notices()).singleElement().asString().contains(notice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
        r,theta,z~1,0,0~1,90,1~1,180,0                 | "theta" holds angles
        // r phi z~1 0 0~1 90 1~1 180 0                | "phi" holds angles
        name,lat,lon~A,51,0~B,52,0~C,52,1              | "lat" holds angles
        id,a,b~7,0,0~8,2,0~9,2,3                       | "id" stands where x should
        x,z~0,0~2,0~2,3                                | "z" stands where y should
        A=(0,0,0) B= C=(2,3,0) D=(0,3,1)               | "B=" at character 11 has no number
        P1 0 0 0~P2~P3 2 3 0~P4 0 3 1                  | "P2" at line 2, character 1 has no number
        0,0,0 2,0,1 2,3,0 scale=                       | "scale=" at character 19 has no number
        0,0,0 2,0,1 2,3,0 x                            | "x" at character 19 has no number
        G1 X0 Y0 Z0~G1 X2 Y0 Z1~G1 X2 Y3 Z0            | "X0" at line 1, character 4 was taken for a heading
        0,,0~2,,1~2,,3                                 | line 1, character 4 follows an empty cell
        0,0,0~2,0,,1~2,3,0                             | line 2, character 6 follows an empty cell
        0 0 0~1'000 0 1~1'000 3 0                      | line 2, character 2 could mean feet or thousands
        [[0 0 0]~ [2 0 1]~ ...~ [2 3 0]]               | line 3, character 2 is not understood
        x =~1.0e+03 *~0 2 2~y =~0 0 3                  | line 2, character 10 is missing
        """)
    void refusesWhatItCannotKnow(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aCommonFactorKeepsTheDigitsThatWerePrinted() {
        assertThat(read("1.0e+03 *~1.0010 0 0~0 1 0~0 0 1").points().get(0).x()).isEqualTo(1001);
    }
}
