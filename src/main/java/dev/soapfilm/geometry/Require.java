package dev.soapfilm.geometry;

import java.util.List;
import java.util.function.Supplier;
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

    /** Checks each of several parameters, and returns them in a new array. */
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

    /** Refuses a point that no wire can pass through. Its name starts the message. */
    public static void point(Vec3 point, Supplier<String> name) {
        given("point", point);
        if (!point.isFinite()) {
            throw new BadInputException(name.get() + " has a coordinate that is not a finite number.");
        }
        if (Math.max(Math.abs(point.x()), Math.max(Math.abs(point.y()), Math.abs(point.z())))
                > Quadrilateral.MAX_COORDINATE) {
            throw new BadInputException(name.get() + " has a coordinate beyond the limit of 1e60.");
        }
    }

    /** Checks the range of each of some corners, which are named from A. */
    static void corners(List<Vec3> corners) {
        for (int k = 0; k < corners.size(); k++) {
            char name = (char) ('A' + k);
            given("corner", corners.get(k));
            point(corners.get(k), () -> "Corner " + name);
        }
    }

    /** Refuses null. */
    public static void given(String noun, @Nullable Object value) {
        if (value == null) {
            throw new BadInputException("The " + noun + " must not be null.");
        }
    }
}
