package dev.soapfilm.exact;

import dev.soapfilm.geometry.Vec3;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * The conditions that make four corner solutions one film: on each side the spinor (σ G, H / σ) of one corner is that
 * of the next, turned by half the dihedral angle, and the side has the wire's length.
 *
 * <p>Keeping the four σ as unknowns, where they could be eliminated, leaves conditions that are smooth and well
 * conditioned even as the boundary flattens and entries of the connection matrices pass through zero.
 */
final class Matching {
    static final int LOG_ASPECT = 0;
    static final int LAMBDA = 1;
    static final int LOG_SCALE = 2;
    static final int LOG_SIGMA = 3;
    static final int UNKNOWNS = 7;
    static final int CONDITIONS = 20;

    final Wires wires;
    final Spinors spinors;
    private final double[] unknowns;
    private final double scale;
    private final double[] sigmas = new double[4];
    private final DMatrixRMaj misfits = new DMatrixRMaj(CONDITIONS, 1);

    private Matching(Wires wires, Spinors spinors, double[] unknowns) {
        this.wires = wires;
        this.spinors = spinors;
        this.unknowns = unknowns.clone();
        scale = Math.exp(unknowns[LOG_SCALE]);
        Arrays.setAll(sigmas, corner -> Math.exp(unknowns[LOG_SIGMA + corner]));
        measure();
    }

    static Matching at(Wires wires, double[] unknowns, Quadrant.Precision precision) {
        return new Matching(wires, new Spinors(wires, unknowns[LOG_ASPECT], unknowns[LAMBDA], precision), unknowns);
    }

    static Matching roughly(Wires wires, double[] unknowns) {
        return at(wires, unknowns, Quadrant.Precision.rough(wires, unknowns[LOG_ASPECT]));
    }

    /** Moves one unknown; only the first two need new series. */
    Matching shifted(int unknown, double change) {
        double[] moved = unknowns();
        moved[unknown] += change;
        return unknown <= LAMBDA ? at(wires, moved, spinors.precision) : new Matching(wires, spinors, moved);
    }

    double[] unknowns() {
        return unknowns.clone();
    }

    double scale() {
        return scale;
    }

    double sigma(int corner) {
        return sigmas[corner];
    }

    /** Not to be changed. */
    DMatrixRMaj misfits() {
        return misfits;
    }

    /** Infinite if any misfit is not a number. */
    double largestMisfit() {
        return MatrixFeatures_DDRM.hasUncountable(misfits)
                ? Double.POSITIVE_INFINITY
                : CommonOps_DDRM.elementMaxAbs(misfits);
    }

    /** Each condition is divided by the size of its terms, so that rounding weighs the same in all. */
    private void measure() {
        for (int wire = 0; wire < 4; wire++) {
            int next = (wire + 1) % 4;
            SideState a = spinors.middle(wire, wire);
            SideState b = spinors.middle(wire, next);
            HalfEdge edge = wires.end(wire, wire);
            double side = wire == spinors.longWire(wire) ? spinors.lattice.longSide : spinors.lattice.shortSide;
            double cos = edge.halfTurn().re();
            double sin = edge.halfTurn().im();
            double first = sigma(wire);
            double second = sigma(next);
            double[] out = misfits.data;
            out[5 * wire] = misfit(a.g(), a.gSlope(), b.h(), b.hSlope(), side, cos * second / first);
            out[5 * wire + 1] = misfit(a.g(), a.gSlope(), b.g(), b.gSlope(), side, -sin / (first * second));
            out[5 * wire + 2] = misfit(a.h(), a.hSlope(), b.h(), b.hSlope(), side, sin * first * second);
            out[5 * wire + 3] = misfit(a.h(), a.hSlope(), b.g(), b.gSlope(), side, cos * first / second);
            out[5 * wire + 4] = Math.log(scale() * (stretch(a, first) + stretch(b, second)) / edge.length());
        }
    }

    /** The Wronskian of solutions from the two ends, whose slopes point at each other, against its target. */
    private static double misfit(double y, double ySlope, double z, double zSlope, double side, double target) {
        double ySize = Math.sqrt(y * y + ySlope * ySlope * side * side / 4);
        double zSize = Math.sqrt(z * z + zSlope * zSlope * side * side / 4);
        return (y * zSlope + ySlope * z - target) * side / (2 * ySize * zSize);
    }

    private static double stretch(SideState state, double sigma) {
        return sigma * sigma * state.gg() + state.hh() / (sigma * sigma);
    }

    /** On the film both solutions stay positive; a sign change means a surface that winds further. */
    boolean isUnwound() {
        for (int corner = 0; corner < 4; corner++) {
            Quadrant quadrant = spinors.quadrant(corner);
            for (SideState state : List.of(quadrant.longMiddle, quadrant.shortMiddle)) {
                if (!(state.g() > 0 && state.h() > 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The film's pull on a wire, per unit tension. */
    Vec3 pull(int wire) {
        return halfPull(wire, wire).plus(halfPull(wire, (wire + 1) % 4)).times(scale());
    }

    private Vec3 halfPull(int wire, int corner) {
        SideState state = spinors.middle(wire, corner);
        HalfEdge edge = wires.end(wire, corner);
        double square = sigma(corner) * sigma(corner);
        return edge.e().times(square * state.gg() - state.hh() / square).plus(2 * state.gh(), edge.f());
    }

    /** Minus half the sum of position times pull, since a pull is at right angles to its wire. */
    double area() {
        double sum = 0;
        for (int wire = 0; wire < 4; wire++) {
            sum += wires.boundary
                    .corner(wire)
                    .plus(wires.boundary.corner(wire + 1))
                    .dot(pull(wire));
        }
        return -sum / 4;
    }
}
