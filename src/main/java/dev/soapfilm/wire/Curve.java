package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;
import java.util.List;

/** The shape of one edge of a wire, which has no kink between its ends. Any thread may evaluate it. */
public interface Curve {
    /** The point at t from 0 to 1. The speed need not be even. */
    Vec3 at(double t);

    /** Names the place at t for a message, such as "edge AB" or "t = 1.5". */
    String place(double t);

    /** Whether it is a straight line at even speed. */
    default boolean isStraight() {
        return false;
    }

    /** The area between it and the other curves that the user may have meant, as when points were smoothed. */
    default double doubt() {
        return 0;
    }

    /** The ascending values of t at which the third derivative jumps; it may be empty if there are very many. */
    default List<Double> knots() {
        return List.of();
    }
}
