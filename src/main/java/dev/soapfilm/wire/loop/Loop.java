package dev.soapfilm.wire.loop;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import java.util.List;

/** One closed curve, as smooth edges that meet in corners. A smooth loop has one edge and no corner. */
public interface Loop {
    /** The loops of a wire: one, or two for a pair. */
    static List<Loop> of(Wire wire) {
        return wire instanceof Wire.Pair pair
                ? List.of(single(pair.first()), single(pair.second()))
                : List.of(single(wire));
    }

    private static Loop single(Wire wire) {
        if (wire instanceof Quadrilateral quadrilateral) {
            return new PolygonLoop(Wire.polygon(quadrilateral.corners()));
        } else if (wire instanceof Wire.Polygon polygon) {
            return new PolygonLoop(polygon);
        } else if (wire instanceof Wire.Spline spline) {
            return new SplineLoop(spline.corners());
        } else if (wire instanceof Wire.Curve curve) {
            return new CurveLoop(curve);
        }
        return SampledLoop.of(((Wire.Sampled) wire).points());
    }

    /** Corner k is where edge k starts. */
    List<Vec3> corners();

    /** The point of an edge at t from 0 to 1. */
    Vec3 at(int edge, double t);

    default int edges() {
        return Math.max(1, corners().size());
    }

    default boolean isStraight(int edge) {
        return false;
    }

    /** Where a smooth loop's third derivative jumps, as ascending turns from 0; empty if there are none or many. */
    default List<Double> knots() {
        return List.of();
    }

    /** The point after some turns round the loop, of which each edge takes an equal share. */
    default Vec3 at(double turn) {
        double along = (turn - Math.floor(turn)) * edges();
        int edge = Math.min(edges() - 1, (int) along);
        return at(edge, along - edge);
    }

    /** Names a place for a message, such as "edge AB" or "t = 1.5". */
    String place(int edge, double t);
}
