package dev.soapfilm.geometry;

/**
 * A surface that spans a quadrilateral, over u and v in [-1, 1]. Corners 1 to 4 are at (-1, -1), (1, -1), (1, 1) and
 * (-1, 1).
 *
 * <p>Every surface has the form X = c + a u + b v + w h(u, v), with c, a, b and w fixed by the corners, so two surfaces
 * on one boundary can be compared at equal (u, v). Surfaces are immutable and safe to share between threads.
 */
public interface Surface {
    /** Returns the wires that this surface spans. */
    Quadrilateral boundary();

    /** Evaluates one point. A u or v more than 1e-6 outside [-1, 1], or NaN, is refused with a {@link BadInputException}. */
    SurfacePoint at(double u, double v);

    /** Evaluates a whole grid, often much faster than point by point. Entry {@code i * vs.length + j} is at (us[i], vs[j]). */
    default SurfacePoint[] sample(double[] us, double[] vs) {
        SurfacePoint[] points = new SurfacePoint[us.length * vs.length];
        for (int i = 0; i < us.length; i++) {
            for (int j = 0; j < vs.length; j++) {
                points[i * vs.length + j] = at(us[i], vs[j]);
            }
        }
        return points;
    }

    /** Returns this surface's own area. The estimate covers the integration, not the surface's distance from the film. */
    Area area();

    /**
     * Returns the pull, per unit tension, on the wire from corner {@code wire} (0 to 3) to the next: the integral of the
     * unit vector that points from the wire into the surface. On a film the four pulls sum to zero.
     */
    default Vec3 pull(int wire) {
        return WireForce.integrate(this, wire);
    }
}
