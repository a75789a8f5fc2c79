package dev.soapfilm.io.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.scene.SceneWriter;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.text.LengthUnit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundaryFileTest {
    private static final String VERTICES = "v 0 0 0;v 2 0 1;v 2 3 0;v 0 3 1;";
    private static final String ENTITIES = "0;SECTION;2;ENTITIES;0;";

    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("boundary"), lines.replace(';', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                VERTICES + "l 1 2 3 4 1",
                VERTICES + "f -4/1 -3/1 -2/1 -1/1",
                VERTICES + "v 1 0 0.5;f 1 5 4;f 5 2 3;f 5 3 4",
                ENTITIES + "3DFACE;10;0;20;0;30;0;11;2;21;0;31;1;12;2;22;3;32;0;13;0;23;3;33;1;0;ENDSEC",
                ENTITIES
                        + "POLYLINE;70;9;0;VERTEX;10;0;0;VERTEX;10;2;30;1;0;VERTEX;10;2;20;3;0;VERTEX;10;0;20;3;30;1;0;SEQEND;0;ENDSEC",
                "x,y,z;0,0,0;2,0,1;2,3,0;0,3,1"
            })
    void readsTheSameFrameFromEachFormat(String lines) throws IOException {
        assertThat(BoundaryFile.isScene(file(lines))).isFalse();
        assertThat(BoundaryFile.read(file(lines)).get(0).quadrilateral())
                .isEqualTo(Quadrilateral.of(0, 0, 0, 2, 0, 1, 2, 3, 0, 0, 3, 1));
    }

    @Test
    void aMirroredPolylineKeepsItsPlaceAndUnit() throws IOException {
        var loop = BoundaryFile.read(file("9;$INSUNITS;70;4;" + ENTITIES
                        + "LWPOLYLINE;70;1;38;5;10;1;20;2;10;3;20;2;10;1;20;4;230;-1;8;ENDSEC;0;ENDSEC"))
                .get(0);
        assertThat(loop.unit()).isEqualTo(LengthUnit.MM);
        assertThat(loop.points()).hasSize(3).startsWith(new Vec3(-1, 2, -5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                VERTICES + "l 1 2 3|open at (0.0, 0.0, 0.0)",
                VERTICES + "l 1 2 3 4 1 3|branches",
                VERTICES + "f 1 2 9|Line 5",
                ENTITIES + "LWPOLYLINE;42;0.5;0;ENDSEC|curved",
                ENTITIES + "LWPOLYLINE;70;1;10;1;20;2;10;3;20;2;10;1;20;4|cut short",
                VERTICES + "v 0 0 5;v 1 0 5;v 0 1 5;v 0 0 7;v 1 0 7;v 0 1 7;l 1 2 3 4 1;l 5 6 7 5;l 8 9 10 8"
                        + "|a third passes through (0.0, 0.0, 7.0)",
                VERTICES + "f 1 2 3;f 1 3 4;f 1 4 2;f 2 4 3|has no rim",
                "0 0 0;1 1 1|there are 2",
            })
    void refusesWithTheCause(String lines, String cause) {
        assertThatThrownBy(() -> BoundaryFile.read(file(lines))).hasMessageContaining(cause);
    }

    @Test
    void readsTwoLoops() throws IOException {
        var loops = BoundaryFile.read(file(VERTICES + "v 0 0 5;v 1 0 5;v 0 1 5;l 1 2 3 4 1;l 5 6 7 5"));
        assertThat(loops).extracting(loop -> loop.points().size()).containsExactly(4, 3);
        assertThat(loops.get(1).points()).containsExactly(new Vec3(0, 0, 5), new Vec3(1, 0, 5), new Vec3(0, 1, 5));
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
                "a.dxf|AutoCAD Binary DXF|a binary DXF",
                "a|ISO-10303-21;|a STEP",
                "a|glTF|a glTF",
                "a|ply format|a PLY",
                "a|solid a facet normal|an STL",
                "a.stl|any header|in the STL format",
                "a|<?xml?><svg>|an SVG",
                "a|<html>|an XML or HTML",
                "a|ELF\1\1\0x|a binary file"
            })
    void refusesOtherFilesForWhatTheyAre(String name, String bytes, String kind) throws IOException {
        Path file = Files.write(folder.resolve(name), bytes.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(BoundaryFile.isScene(file)).isFalse();
        assertThatThrownBy(() -> BoundaryFile.read(file)).hasMessageContainingAll(name, kind);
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
