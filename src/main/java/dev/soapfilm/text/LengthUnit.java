package dev.soapfilm.text;

import dev.soapfilm.geometry.Keyed;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that a length may carry. */
public enum LengthUnit implements Keyed {
    MM(10),
    CM(100),
    M(10_000),
    IN(254),
    FT(3048);

    /** Every spelling, as a regular expression. */
    static final String SPELLING =
            "(?:(?i:(?:milli|centi)?met(?:er|re)s?|inch(?:es)?|feet|foot|mm|cm|ft|in|m)(?![\\p{L}_])|''|['\"])";

    private static final Pattern IN_HEADING =
            Pattern.compile("(.*?)(?:\\s*[(\\[]\\s*([^)\\]]*?)\\s*[)\\]]|(?:\\sin\\s|[\\s_/])\\s*(" + SPELLING + "))");

    /** Its length in tenths of a millimetre, which makes each a whole number. */
    private final int size;

    LengthUnit(int size) {
        this.size = size;
    }

    /** A column's heading such as "x (mm)". {@code remark} is what stands in the place of a unit, if anything. */
    public record Heading(String name, String remark) {
        public static Heading of(String cell) {
            String text = NumberText.normalise(cell).toLowerCase(Locale.ROOT);
            Matcher parts = IN_HEADING.matcher(text);
            return text.length() < 100 && parts.matches()
                    ? new Heading(parts.group(1).strip(), parts.group(parts.group(2) != null ? 2 : 3))
                    : new Heading(text, "");
        }
    }

    /** A length in this unit, expressed in another. */
    public double convert(double value, LengthUnit to) {
        return to == this ? value : value * size / to.size;
    }

    /** The unit with this symbol or name, which may stand in brackets; null if there is none. */
    public static @Nullable LengthUnit named(String text) {
        String name = NumberText.normalise(text).toLowerCase(Locale.ROOT);
        return switch (name.replaceAll("^[(\\[] *| *[)\\].]$", "").replaceAll("met(er|re)s?$", "metre")) {
            case "mm", "millimetre" -> MM;
            case "cm", "centimetre" -> CM;
            case "m", "metre" -> M;
            case "in", "inch", "inches", "\"", "''" -> IN;
            case "ft", "foot", "feet", "'" -> FT;
            default -> null;
        };
    }
}
