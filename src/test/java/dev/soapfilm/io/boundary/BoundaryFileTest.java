package dev.soapfilm.io.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.LengthUnit;
import java.io.IOException;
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
                ENTITIES + "3DFACE;10;0;20;0;30;0;11;2;21;0;31;1;12;2;22;3;32;0;13;0;23;3;33;1",
                ENTITIES
                        + "POLYLINE;70;9;0;VERTEX;10;0;0;VERTEX;10;2;30;1;0;VERTEX;10;2;20;3;0;VERTEX;10;0;20;3;30;1;0;SEQEND",
                "x,y,z;0,0,0;2,0,1;2,3,0;0,3,1"
            })
    void readsTheSameFrameFromEachFormat(String lines) throws IOException {
        assertThat(BoundaryFile.isScene(file(lines))).isFalse();
        assertThat(BoundaryFile.read(file(lines)).get(0).quadrilateral())
                .isEqualTo(Quadrilateral.of(0, 0, 0, 2, 0, 1, 2, 3, 0, 0, 3, 1));
    }

    @Test
    void aMirroredPolylineKeepsItsPlaceAndUnit() throws IOException {
        var loop = BoundaryFile.read(file(
                        "9;$INSUNITS;70;4;" + ENTITIES + "LWPOLYLINE;70;1;38;5;10;1;20;2;10;3;20;2;10;1;20;4;230;-1"))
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
                ENTITIES + "LWPOLYLINE;42;0.5|curved",
                "%PDF-1.4|a PDF",
                "solid a;facet normal|an STL"
            })
    void refusesWithTheCause(String lines, String cause) {
        assertThatThrownBy(() -> BoundaryFile.read(file(lines))).hasMessageContaining(cause);
    }
}
