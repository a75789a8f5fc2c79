package dev.soapfilm.text;

import dev.soapfilm.geometry.Family;
import java.util.Locale;

/** The paper's terms with everyday words in front, for people. Options and files use the terms alone. */
public final class PlainWords {
    private PlainWords() {}

    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** What the family's wires stand on. */
    public static String of(Family family) {
        return (family == Family.RULED1 ? "Square" : "Rectangle") + " (" + family.key() + ")";
    }
}
