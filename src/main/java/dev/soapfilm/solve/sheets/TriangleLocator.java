package dev.soapfilm.solve.sheets;

import java.util.ArrayList;
import java.util.List;

/** Finds the triangle that holds a place of the base mesh, through a grid of cells over each base triangle. */
final class TriangleLocator {
    /** A triangle that only touches a cell is left out of it, and a place is looked up this much further inside. */
    private static final double MARGIN = 1e-9;

    private final Triangulation triangles;
    private final int side;
    private final List<List<Integer>> cells = new ArrayList<>();

    TriangleLocator(Triangulation triangles) {
        this.triangles = triangles;
        side = triangles.layout.partsFor(triangles.triangleCount());
        for (int cell = triangles.layout.base.triangles().size() * side * side; cell > 0; cell--) {
            cells.add(new ArrayList<>());
        }
        for (int triangle = 0; triangle < triangles.triangleCount(); triangle++) {
            Place a = triangles.inBase(3 * triangle);
            Place b = triangles.inBase(3 * triangle + 1);
            Place c = triangles.inBase(3 * triangle + 2);
            int[] rows = range(a.second(), b.second(), c.second());
            int[] columns = range(a.third(), b.third(), c.third());
            for (int row = rows[0]; row <= rows[1]; row++) {
                for (int column = columns[0]; column <= columns[1]; column++) {
                    cell(a.triangle(), row, column).add(triangle);
                }
            }
        }
    }

    Place find(Place inBase) {
        Place best = new Place(-1, 0, 0);
        double deepest = Double.NEGATIVE_INFINITY;
        for (int triangle : cell(inBase.triangle(), index(inBase.second() - MARGIN), index(inBase.third() - MARGIN))) {
            Place own = within(triangle, inBase);
            double depth = Math.min(own.weight(0), Math.min(own.second(), own.third()));
            if (depth > deepest) {
                deepest = depth;
                best = own;
            }
        }
        return best;
    }

    private Place within(int triangle, Place place) {
        Place a = triangles.inBase(3 * triangle);
        Place b = triangles.inBase(3 * triangle + 1);
        Place c = triangles.inBase(3 * triangle + 2);
        double whole = area(a, b, c);
        return new Place(triangle, rounded(area(a, place, c) / whole), rounded(area(a, b, place) / whole));
    }

    /** A place that is meant to be at a vertex gets there exactly. */
    private static double rounded(double weight) {
        return Math.abs(weight - Math.rint(weight)) < 1e-12 ? Math.rint(weight) : weight;
    }

    private static double area(Place a, Place b, Place c) {
        return (b.second() - a.second()) * (c.third() - a.third())
                - (b.third() - a.third()) * (c.second() - a.second());
    }

    private int[] range(double a, double b, double c) {
        return new int[] {index(Math.min(a, Math.min(b, c)) + MARGIN), index(Math.max(a, Math.max(b, c)) - MARGIN)};
    }

    private int index(double weight) {
        return Math.max(0, Math.min(side - 1, (int) (weight * side)));
    }

    private List<Integer> cell(int baseTriangle, int row, int column) {
        return cells.get((baseTriangle * side + row) * side + column);
    }
}
