package dev.soapfilm.solve.exact;

/**
 * The solutions of the spinors' equation at all four corners, for one rectangle and one accessory parameter.
 * Wires 0 and 2 are the rectangle's bottom and top.
 */
final class Spinors {
    final Lattice lattice;
    private final CornerAngles angles;
    private final Expansions expansions;
    private final int longParity;
    private final Quadrant[] quadrants = new Quadrant[4];
    private final Wronskian[][] wronskians = new Wronskian[4][];

    /**
     * Solves the equation.
     *
     * @param level how far Q at the rectangle's centre lies above the value that {@link #usualCentre} gives
     */
    Spinors(CornerAngles angles, Expansions expansions, double level) {
        this.angles = angles;
        this.expansions = expansions;
        lattice = expansions.lattice;
        longParity = expansions.logAspect > 0 ? 1 : 0;
        // A quarter turn of z changes the sign of y''. Along a long side Q acts over the square of its length.
        // At a sharp corner it acts in inverse proportion to the angle.
        double unit = Math.min(2 / (lattice.longSide * lattice.longSide), 8 * angles.sharpest());
        double raised = (longParity == 0 ? level : -level) * unit;
        double centre = usualCentre() + raised;
        for (int k = 0; k < 4; k++) {
            Potential potential = new Potential(
                    angles.nu(k),
                    angles.nu(alongLongSide(k)),
                    angles.nu(k ^ 2),
                    angles.nu(alongShortSide(k)),
                    centre + lattice.beta * (angles.nu(0) + angles.nu(1) + angles.nu(2) + angles.nu(3)),
                    usualAtCorner(k) + raised);
            quadrants[k] = new Quadrant(expansions, angles.corner(k), potential);
        }
        for (int wire = 0; wire < 4; wire++) {
            wronskians[wire] = Wronskian.across(
                    middle(wire, wire),
                    middle(wire, (wire + 1) % 4),
                    wire % 2 == longParity ? lattice.longSide : lattice.shortSide,
                    angles.end(wire, wire).halfTurn());
        }
    }

    /**
     * The real part of Q at the centre, as the Schwarz–Christoffel map of a flat boundary has it. Put in terms of the
     * angles between opposite wires, it also holds for the helicoid that a long strip is, and for the regular boundary.
     */
    private double usualCentre() {
        double ofLongWires = angles.spread(longParity).value();
        double ofShortWires = angles.spread(1 - longParity).value();
        return ofLongWires * ofLongWires * (lattice.alpha - lattice.beta) - ofShortWires * ofShortWires * lattice.beta;
    }

    /** The regular part of the same Q at a corner, as three terms that each vanish with the corner's angle. */
    private double usualAtCorner(int corner) {
        double ofLongWires = angles.spread(longParity)
                .squareAbove(angles.corner(alongShortSide(corner)).opposite());
        double ofShortWires = angles.spread(1 - longParity)
                .squareAbove(angles.corner(alongLongSide(corner)).opposite());
        double theta = angles.theta(corner);
        return ofLongWires * (lattice.alpha - lattice.beta)
                - ofShortWires * lattice.beta
                + theta * (2 - theta) * (lattice.alpha - 2 * lattice.beta) / 3;
    }

    Expansions expansions() {
        return expansions;
    }

    /** The array is shared, and must not be changed. */
    Wronskian[] wronskians(int wire) {
        return wronskians[wire];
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
