package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.Vec3;
import java.math.BigDecimal;
import java.util.List;

/** Finds the precision that a file was written to, from its coordinates: a count of decimals or digits, or floats. */
public final class WrittenPrecision {
    /** A last place that is more than this share of the drawing's size was typed, and is no rounding. */
    private static final double COARSEST = 1e-2;
    /** With this many digits, as from C's %g, a file may be rounded to significant digits and not to decimals. */
    private static final int SIGNIFICANT = 6;

    /** The lowest power of ten at which any number ends. */
    private int finestPlace = Integer.MAX_VALUE;

    private int mostDigits;
    /** The highest power of ten at which a number with the most digits ends. */
    private int placeOfLongest;

    private boolean allFloats = true;
    private boolean binaryFloats;
    private double largest;
    /** The least factor by which any of the numbers was multiplied, or 0 if none was. */
    private double scale;

    /** The precision of points whose text is not known, from the fewest digits that give their values. */
    static WrittenPrecision of(List<Vec3> points) {
        WrittenPrecision precision = new WrittenPrecision();
        for (Vec3 point : points) {
            for (int axis = 0; axis < 3; axis++) {
                precision.note(BigDecimal.valueOf(point.coordinate(axis)).stripTrailingZeros());
            }
        }
        return precision;
    }

    /** Takes note of a coordinate with the digits that it was written with, and returns its value. */
    public double note(BigDecimal written) {
        double value = written.doubleValue();
        int place = -written.scale();
        finestPlace = Math.min(finestPlace, place);
        largest = Math.max(largest, Math.abs(value));
        allFloats = allFloats && Math.abs(value - (float) value) <= 0.51 * Math.pow(10, place);
        int digits = written.precision();
        // A number that ends in 0 may be a round one that was padded, and shows nothing.
        boolean telling = digits > mostDigits || (digits == mostDigits && place > placeOfLongest);
        if (telling && written.stripTrailingZeros().scale() == written.scale()) {
            mostDigits = digits;
            placeOfLongest = place;
        }
        return value;
    }

    /** Takes note of a coordinate that was stored in single precision. */
    public double note(float stored) {
        binaryFloats = true;
        largest = Math.max(largest, Math.abs(stored));
        return stored;
    }

    /** Takes note that some coordinates were multiplied by this, as a unit or a block asks. */
    public void noteScale(double factor) {
        scale = scale == 0 ? factor : Math.min(scale, factor);
    }

    double scale() {
        return scale == 0 ? 1 : scale;
    }

    /** Of all the points that are stored as the same floats, the one with the fewest digits: 0.8 for 0.800000012. */
    public Vec3 meant(Vec3 stored) {
        return binaryFloats ? new Vec3(shortest(stored.x()), shortest(stored.y()), shortest(stored.z())) : stored;
    }

    private static double shortest(double stored) {
        return stored == (float) stored ? Double.parseDouble(Float.toString((float) stored)) : stored;
    }

    /** The value of a coordinate's last place, or 0 where the numbers look typed, and so exact. */
    double step(double size) {
        double step = grain(size);
        return (binaryFloats || finestPlace <= -2) && step <= COARSEST / 2 * size ? step : 0;
    }

    /**
     * The value of a coordinate's last place among very many points. Nobody typed those, so even whole numbers are
     * rounded.
     */
    double grain(double size) {
        double step = finestPlace == Integer.MAX_VALUE
                ? 0
                : Math.pow(10, mostDigits >= SIGNIFICANT ? Math.max(finestPlace, placeOfLongest) : finestPlace);
        if (binaryFloats || (allFloats && mostDigits > SIGNIFICANT && finestPlace <= -4)) {
            step += 2 * Math.ulp((float) largest);
        }
        return scale() * step <= COARSEST * size * 1.001 ? scale() * step : 0;
    }
}
