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
public record Dimensions(double thickness, double rods, double fit, Body body) {
    static final double SMALLEST = 1e-66;

    /** What the model is of. */
    public enum Body {
        SURFACE,
        WIRE,
        WIRE_AND_HANDLE
    }

    public Dimensions(double thickness, double rods, double fit) {
        this(thickness, rods, fit, Body.SURFACE);
    }

    public Dimensions {
        requireLength("thickness", thickness);
        requireLength("rods' diameter", rods);
        requireLength("size to fit", fit);
        if (body != Body.SURFACE && (rods == 0 || thickness > 0)) {
            throw new BadInputException(
                    "The wire alone needs a diameter for its rods, and has no film to give a thickness to.");
        } else if (body == Body.SURFACE && rods > 0 && thickness == 0) {
            throw new BadInputException(
                    "Rods are part of a solid, so give the film a thickness too, or take the wire alone (--surface none).");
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

    public boolean isWireAlone() {
        return body != Body.SURFACE;
    }

    /** The thickness or the rods' diameter, whichever is more. */
    public double widest() {
        return Math.max(thickness, rods);
    }

    Dimensions withThickness(double other) {
        return new Dimensions(other, rods, fit, body);
    }

    /** A length as it would be typed, for messages. */
    String describe(double length) {
        return Digits.brief(length, 6) + (fit > 0 ? " mm" : "");
    }
}
