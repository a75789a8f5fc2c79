package dev.soapfilm.text;

import dev.soapfilm.geometry.Family;
import java.util.List;
import java.util.Locale;

/** Small pieces of English for messages and labels. */
public final class PlainWords {
    private PlainWords() {}

    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A family's label: the shape that its wires stand on, and the paper's term. */
    public static String of(Family family) {
        return (family == Family.RULED1 ? "Square" : "Rectangle") + " (" + family.key() + ")";
    }

    /** The first few of a list, parted by commas, and how many more there are. */
    public static String some(List<String> items, int most) {
        return items.size() <= most
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
    }

    /** Such as "1 loop" or "3 loops". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
