package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.FilmScene;

/** The options that repeat a film or bend it, for pictures and meshes alike. */
final class RepeatOrBendOptions extends OptionSet {
    private final Option<Integer> periodic =
            whole("--periodic", "K", "Repeat the patch by up to K half turns, 0 to 6.");
    private final Option<Double> bend =
            number("--bend", "DEGREES", "Bend the film through its associate family; 90 gives the conjugate.");

    boolean isGiven() {
        return periodic.isGiven() || bend.isGiven();
    }

    /** Copies that come with a preset or a scene give way to a bend, and the other way round. */
    FilmScene over(FilmScene scene) {
        boolean repeats = periodic.or(0) != 0;
        boolean bends = bend.or(0.0) != 0;
        if (!scene.boundary().isWire() && (repeats || bends)) {
            throw new BadInputException("A cube of cells takes neither --bend nor --periodic.");
        } else if (repeats && bends) {
            throw new BadInputException(
                    "A bent film has no straight wires to be repeated about; bend it or repeat it, not both.");
        } else if (repeats && !scene.boundary().canBeRepeated()) {
            throw new BadInputException("Only a film on four straight wires can be repeated.");
        }
        return scene.withDisplay(display -> {
            display.periodic = periodic.or(display.periodic);
            display.bend = bend.or(repeats ? 0 : display.bend);
        });
    }
}
