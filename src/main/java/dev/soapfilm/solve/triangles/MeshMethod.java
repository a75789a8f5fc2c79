package dev.soapfilm.solve.triangles;

import dev.soapfilm.geometry.BadInputException;

/** The two methods on triangles, which differ in the length of their steps. */
public enum MeshMethod {
    PINKALL_POLTHIER,
    DZIUK;

    /** The first step in time, as a share of the area; the slowest motion of a disc dies away in about area / 20. */
    private static final double FIRST_STEP = 0.002;

    private static final double GROWTH = 1.1;

    /** The time step with which a film of this area is brought to rest. */
    public double longStep(double area) {
        return this == DZIUK ? area : Double.POSITIVE_INFINITY;
    }

    /** The time step after some others, while the film is watched as it moves. */
    public double step(double area, int taken) {
        return this == DZIUK ? area * Math.min(1, FIRST_STEP * Math.pow(GROWTH, taken)) : Double.POSITIVE_INFINITY;
    }

    /** Returns N if the mesh methods and Courant's take it. */
    public static int requireN(int n) {
        if (n < 4 || n > 128) {
            throw new BadInputException("N must be from 4 to 128, but it is " + n + ".");
        }
        return n;
    }
}
