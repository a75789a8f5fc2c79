package dev.soapfilm.geometry;

import java.math.BigDecimal;
import java.math.MathContext;

/** Places as they are named in messages. Internal. */
public final class Places {
    private static final MathContext DIGITS = new MathContext(6);

    private Places() {}

    /** A finite number to six digits. */
    public static String text(double value) {
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }

    /** A point, with coordinates that are mere rounding beside {@code size} shown as 0. */
    public static String text(Vec3 point, double size) {
        return "(" + text(point.x(), size) + ", " + text(point.y(), size) + ", " + text(point.z(), size) + ")";
    }

    private static String text(double value, double size) {
        return text(Math.abs(value) < 1e-7 * size ? 0 : value);
    }
}
