package dev.soapfilm.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * Four corners in boundary order, joined by straight wires and shown as A, B, C, D. The corners may be collinear, since
 * a dragged corner passes through such positions; solvers refuse those.
 */
public record Quadrilateral(Vec3 p1, Vec3 p2, Vec3 p3, Vec3 p4) implements Wire {
    /** Keeps areas and curvatures, which go with the square of size, far inside the range of a double. */
    public static final double MAX_COORDINATE = 1e60;

    /**
     * Checks the corners.
     *
     * @throws BadInputException if a coordinate is not finite or is beyond {@link #MAX_COORDINATE}
     */
    public Quadrilateral {
        Require.corners(Arrays.asList(p1, p2, p3, p4));
    }

    /** Builds one from twelve coordinates: x, y, z of each corner in turn. */
    public static Quadrilateral of(double... xyz) {
        if (xyz.length != 12) {
            throw new BadInputException("Four corners need 12 coordinates, but there are " + xyz.length + ".");
        }
        return new Quadrilateral(
                new Vec3(xyz[0], xyz[1], xyz[2]),
                new Vec3(xyz[3], xyz[4], xyz[5]),
                new Vec3(xyz[6], xyz[7], xyz[8]),
                new Vec3(xyz[9], xyz[10], xyz[11]));
    }

    /** Returns "A" to "D" for index 0 to 3. */
    public static String cornerName(int index) {
        return "ABCD".substring(index, index + 1);
    }

    /** Returns the four corners in boundary order. */
    public List<Vec3> corners() {
        return List.of(p1, p2, p3, p4);
    }

    /** Returns the corner at a zero-based index, which wraps round. */
    public Vec3 corner(int index) {
        return switch (Math.floorMod(index, 4)) {
            case 0 -> p1;
            case 1 -> p2;
            case 2 -> p3;
            default -> p4;
        };
    }

    /** Returns this boundary with the corner at index 0 to 3 replaced; any other index is refused. */
    public Quadrilateral withCorner(int index, Vec3 corner) {
        Require.index("corner's index", index, 4);
        return new Quadrilateral(
                index == 0 ? corner : p1, index == 1 ? corner : p2, index == 2 ? corner : p3, index == 3 ? corner : p4);
    }

    /** Returns the mean of the corners. */
    public Vec3 centre() {
        return p1.plus(p2).plus(p3.plus(p4)).times(0.25);
    }

    /** Returns the largest distance between two corners. */
    public double diameter() {
        double diameter = 0;
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                diameter = Math.max(diameter, corner(i).distanceTo(corner(j)));
            }
        }
        return diameter;
    }

    /** Returns the vector area of the triangle of a corner and its two neighbours. */
    public Vec3 face(int index) {
        return corner(index)
                .minus(corner(index - 1))
                .cross(corner(index + 1).minus(corner(index)))
                .times(0.5);
    }

    /**
     * Checks that there is something to span.
     *
     * @throws BadInputException if the corners lie on one line, to within the rounding of their coordinates
     */
    public void requireSpan() {
        double diameter = diameter();
        if (diameter < 1 / MAX_COORDINATE) {
            throw new BadInputException(
                    "The four corners coincide, or lie within 1e-60 of each other, so they span no surface.");
        }
        double width = 0;
        double reach = 0;
        for (int k = 0; k < 4; k++) {
            width = Math.max(width, 2 * face(k).length() / diameter);
            reach = Math.max(reach, corner(k).length());
        }
        if (width <= 4 * Math.ulp(reach)) {
            throw new BadInputException("The four corners are collinear, so they span no surface.");
        }
    }
}
