package dev.soapfilm.solve.quad;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;

/**
 * Two bilinear patches that meet along the shortest way between two opposite wires. Where the wires cross, that way has
 * no length and the patches are the two triangles of a bow tie.
 */
final class PinchedSurface implements Surface {
    private final Quadrilateral boundary;
    private final boolean wiresAlongU;

    /** Where the seam meets the two wires, in [-1, 1]. */
    private final double seamStart, seamEnd;

    private final BilinearPatch near;
    private final BilinearPatch far;

    PinchedSurface(Quadrilateral boundary, boolean wiresAlongU) {
        this.boundary = boundary;
        this.wiresAlongU = wiresAlongU;
        Vec3 p1 = boundary.p1();
        Vec3 p2 = wiresAlongU ? boundary.p2() : boundary.p4();
        Vec3 p3 = boundary.p3();
        Vec3 p4 = wiresAlongU ? boundary.p4() : boundary.p2();
        Vec3 first = p2.minus(p1);
        Vec3 second = p3.minus(p4);
        Vec3 normal = first.cross(second);
        double s = fraction(p4.minus(p1).cross(second).dot(normal) / normal.dot(normal));
        double t = fraction(p4.minus(p1).cross(first).dot(normal) / normal.dot(normal));
        seamStart = 2 * s - 1;
        seamEnd = 2 * t - 1;
        // Measured from p1, so that the seam's ends keep their digits far from the origin.
        Vec3 start = first.times(s);
        Vec3 end = p4.minus(p1).plus(t, second);
        near = patch(Vec3.ZERO, start, end, p4.minus(p1));
        far = patch(start, first, p3.minus(p1), end);
    }

    private BilinearPatch patch(Vec3 q1, Vec3 q2, Vec3 q3, Vec3 q4) {
        return new BilinearPatch(wiresAlongU ? new Quadrilateral(q1, q2, q3, q4) : new Quadrilateral(q1, q4, q3, q2));
    }

    private static double fraction(double value) {
        return value > 0 ? Math.min(1, value) : 0;
    }

    @Override
    public Quadrilateral boundary() {
        return boundary;
    }

    @Override
    public SurfacePoint at(double u, double v) {
        double along = Require.parameter(wiresAlongU ? u : v);
        double across = Require.parameter(wiresAlongU ? v : u);
        double seam = seamStart + (seamEnd - seamStart) * (across + 1) / 2;
        double seamHeight = -seamStart + (seamEnd + seamStart) * (across + 1) / 2;
        boolean isNear = along < seam;
        double share = isNear ? (along + 1) / (seam + 1) : fraction((along - seam) / (1 - seam));
        double height = isNear ? -across + share * (seamHeight + across) : seamHeight + share * (across - seamHeight);
        BilinearPatch patch = isNear ? near : far;
        SurfacePoint point = wiresAlongU ? patch.at(2 * share - 1, across) : patch.at(across, 2 * share - 1);
        return new SurfacePoint(
                point.position().plus(boundary.p1()),
                height,
                point.normal(),
                point.meanCurvature(),
                point.gaussianCurvature(),
                point.principalDirection());
    }

    @Override
    public Area area() {
        // In other axes rounding moves the seam's ends off the wires, by much of a thin film's width.
        double scale = MongeChart.of(boundary).scale();
        PinchedSurface aligned = new PinchedSurface(new AlignedFrame(boundary, scale).boundary(), wiresAlongU);
        Area one = aligned.near.area();
        Area other = aligned.far.area();
        return new Area(
                (one.value() + other.value()) * scale * scale,
                (one.errorEstimate() + other.errorEstimate()) * scale * scale);
    }
}
