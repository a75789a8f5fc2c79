package dev.soapfilm.io.boundary;

import dev.soapfilm.text.LengthUnit;
import java.util.List;
import java.util.Optional;

/** A value of $INSUNITS, as so many of a unit that a scene can have. */
record DxfUnit(String name, double factor, LengthUnit unit) {
    /** The US survey foot is 1200/3937 m, and the international one 0.3048 m. */
    private static final double SURVEY = 1200 / (3937 * 0.3048);

    private static final List<DxfUnit> FROM_ONE = List.of(
            new DxfUnit("inches", 1, LengthUnit.IN),
            new DxfUnit("feet", 1, LengthUnit.FT),
            new DxfUnit("miles", 5280, LengthUnit.FT),
            new DxfUnit("millimetres", 1, LengthUnit.MM),
            new DxfUnit("centimetres", 1, LengthUnit.CM),
            new DxfUnit("metres", 1, LengthUnit.M),
            new DxfUnit("kilometres", 1e3, LengthUnit.M),
            new DxfUnit("microinches", 1e-6, LengthUnit.IN),
            new DxfUnit("mils", 1e-3, LengthUnit.IN),
            new DxfUnit("yards", 3, LengthUnit.FT),
            new DxfUnit("ångströms", 1e-7, LengthUnit.MM),
            new DxfUnit("nanometres", 1e-6, LengthUnit.MM),
            new DxfUnit("microns", 1e-3, LengthUnit.MM),
            new DxfUnit("decimetres", 10, LengthUnit.CM),
            new DxfUnit("decametres", 10, LengthUnit.M),
            new DxfUnit("hectometres", 100, LengthUnit.M),
            new DxfUnit("gigametres", 1e9, LengthUnit.M),
            new DxfUnit("astronomical units", 149_597_870_700.0, LengthUnit.M),
            new DxfUnit("light years", 9_460_730_472_580_800.0, LengthUnit.M),
            new DxfUnit("parsecs", 149_597_870_700.0 * 648_000 / Math.PI, LengthUnit.M),
            new DxfUnit("US survey feet", SURVEY, LengthUnit.FT),
            new DxfUnit("US survey inches", SURVEY, LengthUnit.IN),
            new DxfUnit("US survey yards", 3 * SURVEY, LengthUnit.FT),
            new DxfUnit("US survey miles", 5280 * SURVEY, LengthUnit.FT));

    /** Empty for 0, which is no unit, and for a value that the format does not have. */
    static Optional<DxfUnit> of(int code) {
        return code >= 1 && code <= FROM_ONE.size() ? Optional.of(FROM_ONE.get(code - 1)) : Optional.empty();
    }
}
