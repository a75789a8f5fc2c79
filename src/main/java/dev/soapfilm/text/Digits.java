package dev.soapfilm.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Writes numbers as people read them, whatever the locale. */
public final class Digits {
    private Digits() {}

    /** Rounds to significant digits and drops trailing zeros. */
    public static String brief(double value, int digits) {
        return Double.isFinite(value) ? write(significant(value, digits).stripTrailingZeros()) : String.valueOf(value);
    }

    /** The number that {@link #brief} writes. */
    public static double rounded(double value, int digits) {
        return significant(value, digits).doubleValue();
    }

    /** Keeps the digits that an error of this size cannot move by more than a unit, and two at least. */
    public static String trusted(double value, double error) {
        if (Math.abs(value) <= error * 1e-3 || value == 0) {
            return "0";
        }
        int digits = (int)
                (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(Math.max(error, Double.MIN_NORMAL))));
        int kept = Math.max(2, Math.min(15, digits));
        BigDecimal rounded = significant(value, kept);
        return write(rounded.setScale(rounded.scale() + kept - rounded.precision(), RoundingMode.UNNECESSARY));
    }

    /** Rounds to the decimal place above an error, however few digits that leaves. */
    public static String toPlace(double value, double error) {
        return write(new BigDecimal(value)
                .setScale(-(int) Math.ceil(Math.log10(error)), RoundingMode.HALF_EVEN)
                .stripTrailingZeros());
    }

    /** Zero for a value that is mere rounding beside quantities of this size. */
    public static double snapped(double value, double size) {
        return Math.abs(value) < 1e-12 * size ? 0 : value;
    }

    /** As {@link #brief}, but with a true minus sign, for pictures and labels. */
    public static String typeset(double value, int digits) {
        return brief(value, digits).replace('-', '−');
    }

    private static BigDecimal significant(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits));
    }

    private static String write(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return number.signum() == 0 || (exponent >= -4 && exponent < 6)
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** The smallest of 1, 2, 2.5 or 5 times a power of ten that is at least this. */
    public static double roundStep(double atLeast) {
        double power = Math.pow(10, Math.floor(Math.log10(atLeast)));
        return power
                * DoubleStream.of(1, 2, 2.5, 5)
                        .filter(step -> step * power >= atLeast * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }
}
