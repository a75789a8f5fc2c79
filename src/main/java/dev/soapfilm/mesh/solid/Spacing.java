package dev.soapfilm.mesh.solid;

import dev.soapfilm.mesh.TriangleMesh;

/**
 * Chooses the size of the cubes for a level set.
 *
 * @param shadows the areas of the solid's surface as seen along the three axes, summed; each cube's worth has one vertex
 */
record Spacing(double shadows, double thickness) {
    /** A wall must be thicker than a cube, or it could slip between the nodes. */
    private static final double FEWEST_ACROSS = 1.2;

    private static final double MOST_ACROSS = 8;
    private static final int CHEAP = 100_000;
    private static final int AMPLE = 500_000;

    /** Takes the sheet's two sides, and a tube round lines of this length. */
    static Spacing of(TriangleMesh sheet, double length, Dimensions dimensions) {
        double sides = sheet.triangles().stream()
                .map(sheet::vectorArea)
                .mapToDouble(area -> 2 * (Math.abs(area.x()) + Math.abs(area.y()) + Math.abs(area.z())))
                .sum();
        return new Spacing(sides + 5 * length * dimensions.widest(), dimensions.thickness());
    }

    /** Leaves a tenth for the error of the estimate. */
    boolean isAffordable() {
        return giving(0.9 * Model.MAX_TRIANGLES) <= thickness / FEWEST_ACROSS;
    }

    /** A finer sheet gets a finer solid. */
    double forSheetOf(int triangles) {
        double wanted = Math.max(giving(Math.min(25.0 * triangles, AMPLE)), thickness / MOST_ACROSS);
        double rounded = Math.max(thickness / 2, giving(CHEAP));
        return Math.min(Math.min(wanted, rounded), thickness / FEWEST_ACROSS);
    }

    /** The size at which there are about so many triangles. */
    double giving(double triangles) {
        return Math.sqrt(2 * shadows / triangles);
    }
}
