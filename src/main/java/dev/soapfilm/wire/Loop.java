package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import java.util.List;

/**
 * Edges of a network that follow each other round a closed curve.
 *
 * @param corners corner k is where edge k starts; a smooth loop has one edge and no corner
 */
public record Loop(List<Vec3> corners, List<Curve> curves) {
    /** The point of an edge at t from 0 to 1. */
    public Vec3 at(int edge, double t) {
        return curves.get(edge).at(t);
    }

    /** The point after some turns round the loop, of which each edge takes an equal share. */
    public Vec3 at(double turn) {
        double along = (turn - Math.floor(turn)) * edges();
        int edge = Math.min(edges() - 1, (int) along);
        return at(edge, along - edge);
    }

    public int edges() {
        return curves.size();
    }

    public boolean isStraight(int edge) {
        return curves.get(edge).isStraight();
    }

    /** Where a smooth loop's third derivative jumps, as ascending turns from 0; empty if there are none or many. */
    public List<Double> knots() {
        return edges() == 1 && curves.get(0).knots().size() <= Wire.MAX_CORNERS
                ? curves.get(0).knots()
                : List.of();
    }
}
