package dev.soapfilm.io.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.io.scene.SceneWriter;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.scene.part.Placement;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.drawing.Joining;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundaryFileTest {
    private static final String VERTICES = "v 0 0 0;v 2 0 1;v 2 3 0;v 0 3 1;";
    private static final String ENTITIES = "0;SECTION;2;ENTITIES;0;";

    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("boundary"), lines.replace(';', '\n'));
    }

    private static Boundary read(Path file) {
        return new BoundaryText()
                .add(BoundaryFile.read(file, List.of()).read(List.of(), Joining.AS_THEY_LOOK))
                .boundary();
    }

    @Test
    void aFormatIsKnownWithoutItsEnding() throws IOException {
        for (Map.Entry<String, byte[]> sample : SampleFiles.quadrilaterals().entrySet()) {
            Path file = Files.write(folder.resolve("boundary"), sample.getValue());
            assertThat(BoundaryFile.isScene(file)).isFalse();
            assertThat(read(file).network().quadrilateral())
                    .as(sample.getKey())
                    .contains(Quadrilateral.of(0, 0, 0, 3, 0, 0.8, 3, 2, 0, 0, 2, 0.8));
        }
    }

    @Test
    void aMirroredPolylineKeepsItsPlaceAndUnit() throws IOException {
        Boundary loop = read(file("9;$INSUNITS;70;4;" + ENTITIES
                + "LWPOLYLINE;70;1;38;5;10;1;20;2;10;3;20;2;10;1;20;4;230;-1;8;ENDSEC;0;ENDSEC"));
        assertThat(loop.unit()).isEqualTo(LengthUnit.MM);
        assertThat(loop.parts().get(0).corners()).hasSize(3).startsWith(new Vec3(-1, 2, -5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                VERTICES + "l 1 2 3|open at (0, 0, 0)",
                VERTICES + "f 1 2 9|Line 5",
                VERTICES + "cstype bspline;deg 1 1;surf 0 1 0 1 1 2 3 4|free-form surface",
                ENTITIES + "LWPOLYLINE;70;1;10;1;20;2;10;3;20;2;10;1;20;4|cut short",
                VERTICES + "f 1 2 3;f 1 3 4;f 1 4 2;f 2 4 3|has no rim",
                "0 0 0;1 1 1|there are 2",
                "OFF;2000000000 1 0|the limit is",
                "OFF;4 2 0;0 0 0;1 0 0;1 1 0;0 1 0;3 0 1 2|cut short",
                "OFF;4 1 0;0 0 0;1 0 0;1 1 0;0 1 0;3 0 1 2;3 0 2 3|more than the header counts",
                "ply;format ascii 1.0;element face 2000000000;end_header|the limit is",
                "solid;facet normal 0 0 1;outer loop;vertex 0 0 0;vertex 1 0 0;vertex 0 1 0;endloop;endfacet|cut short"
            })
    void refusesWithTheCause(String lines, String cause) {
        assertThatThrownBy(() -> read(file(lines)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void readsAnyNumberOfLoopsInTheirOrder() throws IOException {
        List<Part> loops = read(file(
                        VERTICES + "v 0 0 5;v 1 0 5;v 0 1 5;v 0 0 7;v 1 0 7;v 0 1 7;l 1 2 3 4 1;l 5 6 7 5;l 8 9 10 8"))
                .parts();
        assertThat(loops).extracting(loop -> loop.corners().size()).containsExactly(4, 3, 3);
        assertThat(loops.get(1).corners()).containsExactly(new Vec3(0, 0, 5), new Vec3(1, 0, 5), new Vec3(0, 1, 5));
    }

    /** The cases are a tetrahedron, one with a parted edge, its six films, and lines that end on a side and on a circle. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                VERTICES + "l 1 2 3 4 1 3;l 2 4|4|6",
                VERTICES + "v 1 0 0.5;l 1 5 2 3 4 1 3;l 2 4;l 4 2|4|6",
                VERTICES + "v 1 1.5 0.5;f 1 2 5;f 1 3 5;f 1 4 5;f 2 3 5;f 2 4 5;f 3 4 5|4|6",
                VERTICES + "v 0.666667 0 0.333333;v 0.666667 3 0.666667;l 1 2 3 4 1;l 5 6|6|7",
                ENTITIES + "CIRCLE;10;0;20;0;40;5;0;LINE;10;3;20;4;11;-3;21;-4;0;ENDSEC|2|3"
            })
    void linesThatBranchAreAFrame(String lines, int corners, int edges) throws IOException {
        Network frame = read(file(lines)).network();
        assertThat(frame.hasBranches()).isTrue();
        assertThat(frame.corners()).hasSize(corners);
        assertThat(frame.edges()).hasSize(edges);
    }

    @Test
    void curvesAndDoubtsAreSavedInScenes() throws IOException {
        for (String lines : List.of(
                SampleFiles.dxf("0 CIRCLE 10 9 20 0 40 1 210 1 0 LWPOLYLINE 70 1 10 0 20 0 10 5 20 0 42 0.7 10 5 20 2"),
                SampleFiles.samples(100, "%s %s %s;", t -> new Vec3(Math.cos(t), Math.sin(t), 0)))) {
            Boundary drawn = read(file(lines));
            Boundary turned = drawn.withPart(0, drawn.parts().get(0).placed(Placement.turning(Vec3.X, Vec3.Y, 20)));
            Path scene = folder.resolve("scene.json");
            SceneFile.save(scene, FilmScene.DEFAULT.withBoundary(turned));
            assertThat(SceneFile.open(scene).boundary()).isEqualTo(turned).isNotEqualTo(drawn);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.json|%PDF-1.4|a PDF",
                "a.png|\u00ff\u00d8\u00ff\u00e0|a JPEG",
                "a|GIF89a|a GIF",
                "a|PK\3\4x|a workbook",
                "a|\u00d0\u00cf\21\u00e0|a workbook",
                "a.dxf|AC1032|a DWG",
                "a|ISO-10303-21;|a STEP",
                "a|glTF|a glTF",
                "a.fe|vertices|Surface Evolver datafile, which is not read; export",
                "a.3dm|any|Rhino",
                "a|3D Geometry File Format 70|Rhino",
                "a.DWG|any|save it as DXF",
                "a.step|any|a STEP",
                "a|<?xml?><svg>|an SVG",
                "a|<html>|an XML or HTML",
                "a|ELF\1\1\0x|a binary file"
            })
    void refusesOtherFilesForWhatTheyAre(String name, String bytes, String kind) throws IOException {
        Path file = Files.write(folder.resolve(name), bytes.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(BoundaryFile.isScene(file)).isFalse();
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll(name, kind);
    }

    @Test
    void aSceneCutShortAnywhereIsStillAScene() throws IOException {
        String scene = SceneWriter.write(FilmScene.DEFAULT);
        for (int length = 0; length < 50; length++) {
            Path file = Files.writeString(folder.resolve("scene"), scene.substring(0, length));
            assertThat(BoundaryFile.isScene(file)).as("%d characters", length).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.json|''|true",
                "a.JSON|[1, 2]|true",
                "a.json|null|true",
                "a.png|damaged|true",
                "a|{\"a\": 1}|true",
                "a.json|[[0,0,0],[1,0,0],[0,1,1]]|false",
                "a.json|{\"points\": [[0,0,0],[1,0,0],[0,1,1]]}|false",
                "a|\"x\",\"y\"|false",
                "a.csv|''|false"
            })
    void jsonThatIsNoListOfPointsIsLeftToTheSceneReader(String name, String text, boolean scene) throws IOException {
        assertThat(BoundaryFile.isScene(Files.writeString(folder.resolve(name), text)))
                .isEqualTo(scene);
    }
}
