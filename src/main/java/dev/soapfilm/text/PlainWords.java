package dev.soapfilm.text;

import dev.soapfilm.geometry.Family;
import dev.soapfilm.solver.Method;

/** The paper's terms with everyday words in front, for people. Options and files use the terms alone. */
public final class PlainWords {
    private PlainWords() {}

    /** What the family's wires stand on. */
    public static String of(Family family) {
        return (family == Family.RULED1 ? "Square" : "Rectangle") + " (" + family.key() + ")";
    }

    public static String of(Method method) {
        String words =
                switch (method) {
                    case NEWTON -> "Fast and precise";
                    case PAPER -> "The paper's own";
                    case FINITE_DIFFERENCE -> "Simple grid";
                    case EXACT -> "By formula";
                };
        return words + " (" + method.key() + ")";
    }
}
