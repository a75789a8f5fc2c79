package dev.soapfilm.scene;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.PlainWords;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a wire and its dials are called in front of people. */
public final class WireName {
    private static final String OWN = "Your own wire";
    private static final Map<String, String> NOUNS =
            Map.of("r", "Length", "d", "Width", "h", "Height", "w", "Width", "a", "Length", "R", "Radius");
    private static final Supplier<Map<Preset, Boundary>> PRESETS = new Lazy<>(() -> {
        Map<Preset, Boundary> boundaries = new EnumMap<>(Preset.class);
        Stream.of(Preset.values())
                .forEach(preset -> boundaries.put(preset, preset.unframed().boundary()));
        return boundaries;
    });

    private WireName() {}

    /** A frame keeps its name when its corners move, and a preset when its parameters do. */
    public static String of(Boundary boundary) {
        List<Part> parts = boundary.parts();
        if (parts.size() == 1 && parts.get(0) instanceof CornerPart part && part.frame() != null) {
            return PlainWords.capitalised(part.frame().noun());
        }
        Optional<Preset> preset = Tetrahedron.family(parts).isPresent() ? Optional.empty() : preset(boundary);
        return preset.map(Preset::label).orElse(Tetrahedron.of(boundary).isPresent() ? "Tetrahedron" : OWN);
    }

    private static Optional<Preset> preset(Boundary boundary) {
        return Stream.of(Preset.values())
                .filter(preset -> boundary.crystal()
                        .map(cube -> preset.crystal().equals(Optional.of(cube.crystal())))
                        .orElseGet(() -> isFormOf(requireNonNull(PRESETS.get().get(preset)), boundary)))
                .findFirst();
    }

    private static boolean isFormOf(Boundary preset, Boundary boundary) {
        return !preset.parts().isEmpty()
                && preset.parameters().keySet().equals(boundary.parameters().keySet())
                && preset.parts().stream()
                        .map(part -> part.withValues(boundary.parameters()))
                        .toList()
                        .equals(boundary.parts());
    }

    /** What it consists of, such as "6 corners, 12 wires". */
    public static String contents(Boundary boundary) {
        if (!boundary.isWire()) {
            return "A crystal, which needs no wire";
        }
        int wires = 0;
        int curves = 0;
        for (Part part : boundary.parts()) {
            if (part instanceof CornerPart corners && !corners.smooth()) {
                wires += corners.links().size();
            } else {
                curves++;
            }
        }
        LengthUnit unit = boundary.unit();
        String contents = Stream.of(
                        count(boundary.wireframe().corners().size(), "corner"),
                        count(wires, "wire"),
                        count(curves, "curve"))
                .flatMap(Optional::stream)
                .reduce((some, more) -> some + ", " + more)
                .orElse("No wire");
        return unit == null ? contents : contents + ", in " + unit.key();
    }

    private static Optional<String> count(int count, String noun) {
        return count == 0 ? Optional.empty() : Optional.of(count + " " + noun + (count == 1 ? "" : "s"));
    }

    /** Such as "Height h". What a user's own parameter means is not known, so it has its name alone. */
    public static String caption(Boundary boundary, Dial dial) {
        String name = dial.name();
        if (!boundary.parameters().containsKey(name)) {
            return isVolume(boundary, dial) ? "Bubble " + name : PlainWords.capitalised(name);
        } else if (of(boundary).equals(OWN) || !NOUNS.containsKey(name)) {
            return name;
        }
        return (boundary.parts().size() == 2 ? "Distance" : NOUNS.get(name)) + " " + name;
    }

    public static boolean isVolume(Boundary boundary, Dial dial) {
        return !boundary.parameters().containsKey(dial.name()) && !dial.name().equals(Dial.DISTANCE);
    }
}
