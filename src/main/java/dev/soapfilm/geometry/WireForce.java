package dev.soapfilm.geometry;

import dev.soapfilm.numerics.GaussLegendre;

/** A surface's force on a wire, by quadrature of its inward conormal. Internal. */
public final class WireForce {
    private static final GaussLegendre RULE = GaussLegendre.of(96);

    private WireForce() {}

    static Vec3 integrate(Surface surface, int wire) {
        double[] side = {side(wire)};
        return of(
                surface.boundary(),
                wire,
                wire % 2 == 0 ? surface.sample(nodes(), side) : surface.sample(side, nodes()));
    }

    /** Where the surface is needed along a wire: in u on wires 0 and 2, and in v on the others. */
    public static double[] nodes() {
        return RULE.nodes();
    }

    /** The value of the other parameter there. */
    public static double side(int wire) {
        Require.index("wire", wire, 4);
        return wire == 0 || wire == 3 ? -1 : 1;
    }

    /** Takes the surface at the {@link #nodes}, and uses its normals alone. */
    public static Vec3 of(Quadrilateral boundary, int wire, SurfacePoint[] points) {
        double[] weights = RULE.weights();
        Vec3 meanNormal = Vec3.ZERO;
        for (int i = 0; i < points.length; i++) {
            meanNormal = meanNormal.plus(weights[i] / 2, points[i].normal());
        }
        return meanNormal.cross(boundary.corner(wire + 1).minus(boundary.corner(wire)));
    }
}
