package dev.soapfilm.exact;

import java.util.List;

/**
 * The solutions of the spinors' equation at all four corners, for one rectangle and one accessory parameter λ.
 * Wires 0 and 2 are the rectangle's bottom and top.
 */
final class Spinors {
    final Lattice lattice;
    final Quadrant.Precision precision;
    private final int longParity;
    private final Quadrant[] quadrants = new Quadrant[4];

    /** Takes the logarithm of the rectangle's height over its width. */
    Spinors(Wires wires, double logAspect, double lambda, Quadrant.Precision precision) {
        lattice = new Lattice(Math.abs(logAspect));
        this.precision = precision;
        longParity = logAspect > 0 ? 1 : 0;
        Quadrant.Expansions expansions = new Quadrant.Expansions(lattice, precision);
        for (int k = 0; k < 4; k++) {
            List<Double> nu =
                    List.of(wires.nu(k), wires.nu(alongLongSide(k)), wires.nu(k ^ 2), wires.nu(alongShortSide(k)));
            // A quarter turn of z changes the sign of y'', and ℘ changes sign with it.
            quadrants[k] =
                    new Quadrant(expansions, wires.theta(k), new Potential(nu, longParity == 0 ? lambda : -lambda));
        }
    }

    Quadrant quadrant(int corner) {
        return quadrants[corner];
    }

    int longWire(int corner) {
        return corner % 2 == longParity ? corner : (corner + 3) % 4;
    }

    int alongLongSide(int corner) {
        return corner ^ (longParity == 0 ? 1 : 3);
    }

    int alongShortSide(int corner) {
        return alongLongSide(corner) ^ 2;
    }

    /** The solutions of one of a wire's two corners, carried to the middle of its side. */
    SideState middle(int wire, int corner) {
        return wire % 2 == longParity ? quadrants[corner].longMiddle : quadrants[corner].shortMiddle;
    }
}
