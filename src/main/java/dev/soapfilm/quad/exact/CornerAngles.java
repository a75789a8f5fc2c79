package dev.soapfilm.quad.exact;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;

/** The angles and lengths of a skew quadrilateral, which is all that the Weierstrass solution knows of it. */
final class CornerAngles {
    final Quadrilateral boundary;
    private final double[] theta = new double[4];
    private final double[] spreads = new double[2];
    private final WireEnd[] forward = new WireEnd[4];
    private final WireEnd[] backward = new WireEnd[4];

    CornerAngles(Quadrilateral boundary) {
        this.boundary = boundary;
        for (int k = 0; k < 4; k++) {
            forward[k] = WireEnd.of(boundary, k, 1);
            backward[k] = WireEnd.of(boundary, k, -1);
            theta[k] = halfTurns(forward[k].t(), backward[k].t());
        }
        spreads[0] = halfTurns(forward[0].t(), backward[3].t());
        spreads[1] = halfTurns(forward[1].t(), backward[0].t());
    }

    private static double halfTurns(Vec3 one, Vec3 other) {
        return Math.atan2(one.cross(other).length(), one.dot(other)) / Math.PI;
    }

    /** The corner's angle, in half turns. */
    double theta(int corner) {
        return theta[corner];
    }

    double sharpest() {
        return Math.min(Math.min(theta[0], theta[1]), Math.min(theta[2], theta[3]));
    }

    /** The angle between wires 0 and 2, or 1 and 3, in half turns; it is zero in a parallelogram. */
    double spread(int wire) {
        return spreads[wire];
    }

    double nu(int corner) {
        return (theta[corner] - 0.5) * (theta[corner] - 1.5);
    }

    /** Wire k runs from corner k to corner k + 1; the corner must be one of those. */
    WireEnd end(int wire, int corner) {
        return wire == corner ? forward[corner] : backward[corner];
    }
}
