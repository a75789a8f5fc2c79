package dev.soapfilm.film;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;

/**
 * A plane cut through both surfaces.
 *
 * @param position from -1 to 1, with 0 through the centre
 */
public record Section(Direction direction, double position) {
    /** Along the first wire, along the second, or from the first corner to the third. */
    public enum Direction implements Keyed {
        U,
        V,
        DIAGONAL
    }

    public Section {
        if (!(Math.abs(position) <= 1)) {
            throw new BadInputException("The section's position must be from -1 to 1, but it is " + position + ".");
        }
    }

    /** The place at t from -1 to 1 along the cut. */
    public Uv at(double t) {
        double along = t * (1 - Math.abs(position));
        return switch (direction) {
            case U -> new Uv(t, position);
            case V -> new Uv(position, t);
            case DIAGONAL -> new Uv(clamp(along + position), clamp(along - position));
        };
    }

    private static double clamp(double value) {
        return Math.max(-1, Math.min(1, value));
    }
}
