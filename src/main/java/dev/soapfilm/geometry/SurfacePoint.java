package dev.soapfilm.geometry;

/**
 * A surface at one (u, v). Every number is finite: where the surface has no tangent plane, or its curvature is
 * unbounded, the values are those of a point close by or zero.
 *
 * @param height h(u, v), which is u v on the bilinear patch
 * @param normal the unit vector along X_u × X_v
 * @param meanCurvature H = (k1 + k2) / 2, positive where the surface bends towards the normal
 * @param gaussianCurvature K = k1 k2
 * @param principalDirection the unit tangent along which the curvature is k1, the larger one
 */
public record SurfacePoint(
        Vec3 position,
        double height,
        Vec3 normal,
        double meanCurvature,
        double gaussianCurvature,
        Vec3 principalDirection) {
    /** Returns k1. */
    public double maxCurvature() {
        return meanCurvature + halfSpread();
    }

    /** Returns k2. */
    public double minCurvature() {
        return meanCurvature - halfSpread();
    }

    /** Returns the same point as seen from the other side of the surface. */
    public SurfacePoint reversed() {
        return new SurfacePoint(
                position,
                height,
                normal.times(-1),
                -meanCurvature,
                gaussianCurvature,
                normal.cross(principalDirection));
    }

    private double halfSpread() {
        return Math.sqrt(Math.max(0, meanCurvature * meanCurvature - gaussianCurvature));
    }
}
