package dev.soapfilm.geometry;

import dev.soapfilm.numerics.GaussLegendre;

/** A surface's pull on a wire, by quadrature of its inward conormal. */
final class WirePull {
    private static final GaussLegendre RULE = GaussLegendre.of(96);

    private WirePull() {}

    static Vec3 integrate(Surface surface, int wire) {
        Require.index("wire", wire, 4);
        double[] nodes = RULE.nodes();
        double[] weights = RULE.weights();
        double[] side = {wire == 0 || wire == 3 ? -1 : 1};
        SurfacePoint[] points = wire % 2 == 0 ? surface.sample(nodes, side) : surface.sample(side, nodes);
        Vec3 meanNormal = Vec3.ZERO;
        for (int i = 0; i < points.length; i++) {
            meanNormal = meanNormal.plus(weights[i] / 2, points[i].normal());
        }
        return meanNormal.cross(
                surface.boundary().corner(wire + 1).minus(surface.boundary().corner(wire)));
    }
}
