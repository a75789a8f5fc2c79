package dev.soapfilm.io.mesh;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import java.util.stream.Stream;

/** The units that 3MF can name, spelt as it does. */
enum ModelUnit implements Keyed {
    MILLIMETER("mm", 1),
    CENTIMETER("cm", 10),
    METER("m", 1000),
    INCH("in", 25.4),
    FOOT("ft", 304.8);

    final String symbol;
    private final double millimetres;

    ModelUnit(String symbol, double millimetres) {
        this.symbol = symbol;
        this.millimetres = millimetres;
    }

    static ModelUnit of(double millimetres) {
        return Stream.of(values())
                .filter(unit -> Math.abs(unit.millimetres / millimetres - 1) < 1e-9)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "A mesh's unit must be mm, cm, m, in or ft, not " + millimetres + " mm."));
    }
}
