package dev.soapfilm.film;

import dev.soapfilm.geometry.BadInputException;

/** A place in the chart of a surface. */
public record Uv(double u, double v) implements Pin {
    public Uv {
        if (!(Math.abs(u) <= 1 && Math.abs(v) <= 1)) {
            throw new BadInputException("u and v must be from -1 to 1, but they are " + u + " and " + v + ".");
        }
    }

    /** The place in the square that is nearest to these coordinates. */
    public static Uv nearest(double u, double v) {
        return new Uv(Math.max(-1, Math.min(1, u)), Math.max(-1, Math.min(1, v)));
    }
}
