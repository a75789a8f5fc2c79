package dev.soapfilm.wire;

/** The letters by which corners are known. */
public final class Names {
    private Names() {}

    /** A to Z, then A1 to Z1, A2 and so on, so that an edge's name can be its two corners' side by side. */
    public static String corner(int index) {
        return (char) ('A' + index % 26) + (index < 26 ? "" : String.valueOf(index / 26));
    }
}
