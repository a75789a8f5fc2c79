package dev.soapfilm.scene;

import dev.soapfilm.geometry.BadInputException;

/** A place on the surfaces. */
public record Spot(double u, double v) {
    public Spot {
        if (!(Math.abs(u) <= 1 && Math.abs(v) <= 1)) {
            throw new BadInputException("u and v must be from -1 to 1, but they are " + u + " and " + v + ".");
        }
    }
}
