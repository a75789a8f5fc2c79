package dev.soapfilm.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Corners inside the code, data and prose in which people post them. */
class PostedListsTest {
    private static final Quadrilateral FRAME = Quadrilateral.of(0, 0, 0, 2, 0, 1, 2, 3, 0, 0, 3, 1);
    private static final String TUPLES = "(0,0,0),(2,0,1),(2,3,0),(0,3,1)";
    private static final String LISTS = "[[0,0,0],[2,0,1],[2,3,0],[0,3,1]]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "corners: list[tuple[float, float, float]] = [" + TUPLES + "]",
                "np.array([0,0,0,2,0,1,2,3,0,0,3,np.int64(1)]).reshape(-1, 3)",
                "x, y, z = [0,2,2,0], [0,0,3,3], [0,1,0,1]",
                "x, z, y = [0,2,2,0], [0,1,0,1], [0,0,3,3]",
                "x1, y1, z1 = 0, 0, 0\nz2, x2, y2 = 1, 2, 0\nx3, y3, z3 = 2, 3, 0\ny4, x4, z4 = 3, 0, 1",
                "pd.DataFrame({'x':[0,2,2,0],'y':[0,0,3,3],'z':[0,1,0,1]})",
                "P = 4×3\n\n 0 0 0\n 2 0 1\n 2 3 0\n 0 3 1",
                "Transpose[{{0,2,2,0},{0,0,3,3},{0,1,0,1}}] (* the frame *)",
                "A_{1} = (0,0,0), A_{2} = (2,0,1), A_{3} = (2,3,0) and A_{4} = (0,3,1)",
                "0, 0, 0,2, 0, 1,2, 3, 0,0, 3, 1",
                "A 0 0 0,B 2,0 0 1,C 2 3,0 0,D 0 3 1",
                "x 0, y 0, z 0\nx 2, y 0, z 1\nx 2, y 3, z 0\nx 0, y 3, z 1",
                "(0/1,0/1,0) (4/2,0/1,1) (4/2,6/2,0) (0/1,6/2,1)",
                "A(0/1,0/1,0) B(4/2,0/1,1) C(4/2,6/2,0) D(0,3,1)",
                "[0,0.,0];[2,0.,1];[2,3.,0];[0,3.,1]",
                "E(0,0,0), F(2,0,1), G(2,3,0), H(0,3,1)",
                "A(0/0/0), B(2/0/1), C(2/3/0), D(0/3/1)",
                "<Vector (0, 0, 0)>\n<Vector (2, 0, 1)>\n<Vector (2, 3, 0)>\n<Vector (0, 3, 1)>",
                "rs.AddPolyline([" + TUPLES + ",(0,0,0)])",
                "at point X = 0 Y = 0 Z = 0\nat point X = 2 Y = 0 Z = 1\nP 3 X=2 Y=3 Z=0\nat point X = 0 Y = 3 Z = 1",
                "points = " + LISTS + "; /* 3 */",
                "{\"name\":\"frame 1\",\"corners\":" + LISTS + "}",
                "- x: 0\n  y: 0\n  z: 0\n- x: 2\n  y: 0\n  z: 1\n- x: 2\n  y: 3\n  z: 0\n- z: 1\n  y: 3\n  x: 0",
                "MULTIPOLYGON Z (((0 0 0, 2 0 1, 2 3 0, 0 3 1, 0 0 0)))",
                "matrix(c(0,0,0, 2,0,1, 2,3,0, 0,3,1), ncol=3, byrow=TRUE)",
                "cbind(c(0,2,2,0), c(0,0,3,3), c(0,1,0,1))",
                "(x,z,y) = (0,0,0), (2,1,0), (2,0,3), (0,1,3)",
                "# columns: z, x, y\n0 0 0\n1 2 0\n0 2 3\n1 0 3",
                "x z y\n(0,0,0)\n(2,1,0)\n(2,0,3)\n(0,1,3)",
                "x1,x2,x3,x4,y1,y2,y3,y4,z1,z2,z3,z4\n0,2,2,0,0,0,3,3,0,1,0,1",
                "north,east,up\n0,0,0\n0,2,1\n3,2,0\n3,0,1",
                "0,0,0 -> 2,0,1 → 2,3,0 -> 0,3,1",
                "0,0,0 / 2,0,1 / 2,3,0 / 0,3,1",
                "0,0,0 - 2,0,1 - 2,3,0 - 0,3,1",
                "\\draw (0,0,0) -- (2,0,1) -- (2,3,0) -- (0,3,1) -- cycle;",
                "$A=(0,0,0)$, $B=(\\frac{\\sqrt{16}}{1+1},0,\\frac{\\pi}{\\pi})$, $C=(2\\sqrt{1},3,0)$, $D=(0,3,1)$",
                "Point(1) = {0,0,0};\nPoint(2) = {2,0,1};\nPoint(3) = {2,3,0};\nPoint(4) = {0,3,1};"
            })
    void readsTheFrame(String text) {
        assertThat(CornerText.read(text)).isEqualTo(new PointList(FRAME.corners(), null, List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "verts = [" + TUPLES + "]\nfaces = [(0,1,2),(0,2,3)]",
                "{\"color\": [255,0,0], \"points\": " + LISTS + "}",
                "polyhedron(points=" + LISTS + ", faces=[[0,1,2,3]]);",
                "v 0 0 0\nv 2 0 1\nv 2 3 0\nv 0 3 1\nf 1 2 3\nf 1 3 4"
            })
    void facesAndColoursAreNoCorners(String text) {
        PointList list = CornerText.read(text);
        assertThat(list.quadrilateral()).isEqualTo(FRAME);
        assertThat(list.notices()).singleElement().asString().containsPattern("\"(faces|color|f)\" were ignored");
    }

    @Test
    void anAngleBracketBeforeAMinusIsNoArrow() {
        List<Vec3> points = List.of(new Vec3(-1, 0, 0), new Vec3(2, 0, 1), new Vec3(-3, 4, 0));
        assertThat(CornerText.read("A <-1,0,0> B<2,0,1> C<-3,4,0>").points()).isEqualTo(points);
        assertThat(CornerText.read("x<--1;y<-0;z<-0; x<-2;y<-0;z<-1; x<--3;y<-4;z<-0")
                        .points())
                .isEqualTo(points);
    }

    @Test
    void aSecondListIsRefusedByItsName() {
        assertThatThrownBy(() -> CornerText.read("[(0,0,0),(2,0,1),(2,3,0)] camera = (5,5,5)"))
                .hasMessage("\"camera\" at character 27 starts a second list; give one list of points.");
        assertThat(CornerText.read("post 0 0 0\npost 2 0 1\nwall 2 3 0\nwall 0 3 1")
                        .quadrilateral())
                .isEqualTo(FRAME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!", "#N/A", "#NAME?", "####"})
    void aSpreadsheetsErrorIsNoComment(String error) {
        String rows = "0,0,0\n" + error + ",0,1\n2,3,0\n0,3,1";
        assertThatThrownBy(() -> CornerText.readFile(rows)).hasMessageContaining("line 2");
        assertThatThrownBy(() -> CornerText.readFile("x,y,z\n" + rows)).hasMessageContaining("Line 3");
    }

    @Test
    void aFactorOverAllThePointsIsNeverDropped() {
        assertThatThrownBy(() -> CornerText.read("2.5 *\n0 0 0\n2 0 1\n2 3 0"))
                .hasMessage("A number at line 1, character 6 is missing.");
        assertThatThrownBy(() -> CornerText.read("2*" + LISTS)).hasMessageContaining("character 3");
    }
}
