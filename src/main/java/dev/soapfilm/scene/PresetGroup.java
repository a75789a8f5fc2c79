package dev.soapfilm.scene;

import java.util.List;
import java.util.stream.Stream;

/** The shelves of the gallery, with the classic demonstrations first. */
public enum PresetGroup {
    FRAMES("Frames"),
    RINGS("Rings"),
    KNOTS("Knots and links"),
    CRYSTALS("Crystals"),
    PAPER("The paper's figures"),
    OTHERS("More wires");

    private final String label;

    PresetGroup(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public List<Preset> presets() {
        return switch (this) {
            case FRAMES ->
                List.of(
                        Preset.TETRAHEDRON,
                        Preset.CUBE,
                        Preset.CUBIC_BUBBLE,
                        Preset.PRISM,
                        Preset.OCTAHEDRON,
                        Preset.PYRAMID,
                        Preset.PENTAGONAL_PRISM,
                        Preset.DODECAHEDRON,
                        Preset.ICOSAHEDRON);
            case RINGS ->
                List.of(
                        Preset.CATENOID,
                        Preset.TWO_SQUARES,
                        Preset.SIX_RINGS,
                        Preset.SADDLE_RING,
                        Preset.ENNEPER,
                        Preset.SCHERK,
                        Preset.HELICOID);
            case KNOTS -> List.of(Preset.MOEBIUS, Preset.TREFOIL, Preset.HOPF_LINK, Preset.BORROMEAN_RINGS);
            case CRYSTALS -> List.of(Preset.SCHWARZ_P, Preset.SCHWARZ_D, Preset.GYROID);
            case PAPER ->
                List.of(
                        Preset.REGULAR,
                        Preset.FIG1,
                        Preset.FIG2,
                        Preset.FIG3,
                        Preset.FIG4,
                        Preset.FIG5,
                        Preset.SCHWARZ);
            case OTHERS ->
                Stream.of(Preset.values())
                        .filter(preset -> Stream.of(values())
                                .noneMatch(group ->
                                        group != OTHERS && group.presets().contains(preset)))
                        .toList();
        };
    }
}
