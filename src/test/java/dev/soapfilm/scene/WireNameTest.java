package dev.soapfilm.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.text.LengthUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireNameTest {
    private static List<String> captions(FilmScene scene) {
        return Dial.of(scene).stream()
                .map(dial -> WireName.caption(scene.boundary(), dial))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FIG2|Tetrahedron|4 corners, 4 wires|Length r;Width d",
                "TETRAHEDRON|Tetrahedron|4 corners, 6 wires|Length r;Width d",
                "CUBIC_BUBBLE|Cube|8 corners, 12 wires|Height h;Bubble V",
                "OCTAHEDRON|Octahedron|6 corners, 12 wires|Height h",
                "CATENOID|Catenoid|2 curves|Distance h",
                "ENNEPER|Enneper|1 curve|Radius R"
            })
    void aPresetKeepsItsNameWhileItsDialsAreTurned(Preset preset, String name, String contents, String captions) {
        FilmScene scene = Dial.of(preset.unframed()).get(0).at(preset.unframed(), 0.75);

        assertThat(WireName.of(scene.boundary())).isEqualTo(name);
        assertThat(WireName.contents(scene.boundary())).isEqualTo(contents);
        assertThat(captions(scene)).containsExactly(captions.split(";", -1));
    }

    @Test
    void nothingIsGuessedOfAUsersOwnWire() {
        Boundary own = Boundary.of(List.of(FormulaPart.parse("h*cos(t), sin(t), 0")), Map.of("h", 2.0))
                .withUnit(LengthUnit.MM);

        assertThat(WireName.of(own)).isEqualTo("Your own wire");
        assertThat(WireName.contents(own)).isEqualTo("1 curve, in mm");
        assertThat(captions(FilmScene.DEFAULT.withBoundary(own))).containsExactly("h");
        assertThat(WireName.of(Boundary.of(Crystal.SCHWARZ_D, 2))).isEqualTo("Schwarz D");
    }

    @Test
    void theGalleryHoldsEachPresetOnce() {
        assertThat(Stream.of(PresetGroup.values()).flatMap(group -> group.presets().stream()))
                .containsExactlyInAnyOrder(Preset.values());
    }
}
