package dev.soapfilm.solve.dip;

/** Traps air in a film. */
final class Blowing {
    private Blowing() {}

    /** The radius of a ball of some volume. */
    static double radius(double volume) {
        return Math.cbrt(3 * volume / (4 * Math.PI));
    }
}
