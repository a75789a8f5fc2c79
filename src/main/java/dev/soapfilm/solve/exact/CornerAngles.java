package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.quad.AlignedFrame;
import dev.soapfilm.solve.quad.ShapePath;
import java.util.List;
import java.util.stream.Stream;

/** The angles and lengths of a skew quadrilateral, which is all that the Weierstrass solution knows of it. */
final class CornerAngles {
    /** The corners, centred and in units of its chart's scale. */
    final Quadrilateral boundary;

    /** The corners in an {@link AlignedFrame}, where everything is measured. */
    final Quadrilateral aligned;

    private final AlignedFrame frame;
    private final Angle[] corners = new Angle[4];
    private final Angle[] spreads = new Angle[2];
    private final WireEnd[] forward = new WireEnd[4];
    private final WireEnd[] backward = new WireEnd[4];

    CornerAngles(Quadrilateral given) {
        MongeChart chart = MongeChart.of(given);
        frame = new AlignedFrame(given, chart.scale());
        boundary = ShapePath.boundary(chart.a(), chart.b(), chart.w());
        aligned = frame.boundary();
        for (int k = 0; k < 4; k++) {
            forward[k] = WireEnd.of(frame, k, 1);
            backward[k] = WireEnd.of(frame, k, -1);
            corners[k] = Angle.between(direction(k, k + 1), direction(k, k - 1));
        }
        spreads[0] = Angle.between(direction(0, 1), direction(3, 2));
        spreads[1] = Angle.between(direction(1, 2), direction(0, 3));
    }

    /** The unit vector from one corner to another, in the aligned frame. */
    Vec3 direction(int from, int to) {
        return aligned.corner(to).minus(aligned.corner(from)).unit();
    }

    /** The gradients of the chart's u, v and h. They divide by the volume, which only the aligned frame gives well. */
    List<Vec3> duals() {
        MongeChart chart = MongeChart.of(aligned);
        return Stream.of(
                        chart.b().cross(chart.w()),
                        chart.w().cross(chart.a()),
                        chart.a().cross(chart.b()))
                .map(normal -> frame.toWorld(normal).times(1 / (chart.volume() * chart.scale())))
                .toList();
    }

    boolean isPlanar() {
        return aligned.face(0).dot(aligned.p3()) == 0;
    }

    Angle corner(int corner) {
        return corners[corner];
    }

    /** The corner's angle, in half turns. */
    double theta(int corner) {
        return corners[corner].value();
    }

    double sharpest() {
        return Math.min(Math.min(theta(0), theta(1)), Math.min(theta(2), theta(3)));
    }

    /** The angle between wires 0 and 2, or 1 and 3; it is zero in a parallelogram. */
    Angle spread(int wire) {
        return spreads[wire];
    }

    double nu(int corner) {
        return (theta(corner) - 0.5) * (theta(corner) - 1.5);
    }

    /** Wire k runs from corner k to corner k + 1; the corner must be one of those. */
    WireEnd end(int wire, int corner) {
        return wire == corner ? forward[corner] : backward[corner];
    }
}
