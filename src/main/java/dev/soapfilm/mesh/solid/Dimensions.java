package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.Digits;

/**
 * The measures of a model. Each is 0 if it is not wanted.
 *
 * @param thickness of the film
 * @param rods the diameter of the wires
 * @param fit the longest side to which the whole model is scaled; the other two are measured after that scaling
 */
public record Dimensions(double thickness, double rods, double fit) {
    static final double SMALLEST = 1e-66;

    public Dimensions {
        requireLength("thickness", thickness);
        requireLength("rods' diameter", rods);
        requireLength("size to fit", fit);
        if (rods > 0 && thickness == 0) {
            throw new BadInputException("Rods are part of a solid, so give the film a thickness too.");
        }
        if (fit > 0 && Math.max(thickness, rods) > fit / 2) {
            throw new BadInputException("A model of " + Digits.brief(fit, 6)
                    + " mm has room for a thickness and rods of " + Digits.brief(fit / 2, 6) + " mm at most.");
        }
    }

    private static void requireLength(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new BadInputException("The " + name + " must be above 0, but it is " + value + ".");
        }
        if (value != 0 && (value < SMALLEST || value > 1e61)) {
            throw new BadInputException("The " + name + " must be from 1e-66 to 1e61, but it is " + value + ".");
        }
    }

    /** The thickness or the rods' diameter, whichever is more. */
    public double widest() {
        return Math.max(thickness, rods);
    }

    Dimensions withThickness(double other) {
        return new Dimensions(other, rods, fit);
    }

    /** A length as it would be typed, for messages. */
    String describe(double length) {
        return Digits.brief(length, 6) + (fit > 0 ? " mm" : "");
    }
}
