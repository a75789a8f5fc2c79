package dev.soapfilm.geometry;

import org.jspecify.annotations.Nullable;

/** The checks on the API's arguments. Internal. */
public final class Require {
    /** How far outside the square rounding may put a point, even in single precision. */
    private static final double SLACK = 1e-6;

    private Require() {}

    /** Returns u or v, moved onto the square if rounding has put it just outside. */
    public static double parameter(double value) {
        if (!(Math.abs(value) <= 1 + SLACK)) {
            throw new BadInputException("u and v must be from -1 to 1, but one of them is " + value + ".");
        }
        return Math.max(-1, Math.min(1, value));
    }

    /** The same for each of several, in a new array. */
    public static double[] parameters(double[] values) {
        double[] checked = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            checked[k] = parameter(values[k]);
        }
        return checked;
    }

    /** Returns the index if it is from 0 to {@code count - 1}. */
    public static int index(String noun, int index, int count) {
        if (index < 0 || index >= count) {
            throw new BadInputException(
                    "The " + noun + " must be from 0 to " + (count - 1) + ", but it is " + index + ".");
        }
        return index;
    }

    /** Refuses null. */
    public static void given(String noun, @Nullable Object value) {
        if (value == null) {
            throw new BadInputException("The " + noun + " must not be null.");
        }
    }
}
