package dev.soapfilm.solve.exact;

/** How far the series are summed. */
enum Precision {
    ROUGH(1e-5),
    /** A sharp corner or a long rectangle magnifies the error of a series. */
    ROUGH_BUT_SENSITIVE(1e-10),
    /** The precision for the step after a rough fit, which cannot reach rounding anyway. */
    CLOSER(1e-11),
    SIDES(1e-17),
    /** Points inside the rectangle lie further out in each disc than points on its sides. */
    INTERIOR(1e-17);

    private static final int INTERIOR_TERMS = 130;

    private final double logLastTerm;

    Precision(double lastTerm) {
        logLastTerm = Math.log(lastTerm);
    }

    static Precision rough(CornerAngles angles, double logAspect) {
        return angles.sharpest() < 0.05 || Math.abs(logAspect) > 1.5 ? ROUGH_BUT_SENSITIVE : ROUGH;
    }

    /** The number of terms for a series that a side uses up to this share of its radius. */
    int terms(double share) {
        return this == INTERIOR ? INTERIOR_TERMS : 2 + (int) (logLastTerm / Math.log(share));
    }
}
