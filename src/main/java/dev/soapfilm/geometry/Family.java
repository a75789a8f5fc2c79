package dev.soapfilm.geometry;

/** Furui and Masud's two ways round the points (0,0,0), (r,d,0), (0,d,d) and (r,0,d). */
public enum Family implements Keyed {
    /** Projects onto a d × d square and has height r. */
    RULED1,
    /** Projects onto an r × d rectangle and has height d. */
    RULED2;

    /**
     * Returns this family's boundary.
     *
     * @throws BadInputException unless r and d are positive and finite
     */
    public Quadrilateral boundary(double r, double d) {
        requirePositive("r", r);
        requirePositive("d", d);
        Vec3 r2 = new Vec3(r, d, 0);
        Vec3 r3 = new Vec3(0, d, d);
        Vec3 r4 = new Vec3(r, 0, d);
        return this == RULED1 ? new Quadrilateral(Vec3.ZERO, r2, r3, r4) : new Quadrilateral(Vec3.ZERO, r4, r2, r3);
    }

    private static void requirePositive(String name, double value) {
        if (!(value > 0 && value <= Quadrilateral.MAX_COORDINATE)) {
            throw new BadInputException(name + " must be a number above 0 and at most 1e60, but it is " + value + ".");
        }
    }
}
