package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * The conditions that make four corner solutions one film: on each side the spinor (σ G, H / σ) of one corner is that
 * of the next, turned by half the dihedral angle, and the side has the wire's length.
 *
 * <p>With W the Wronskian at the side's middle, δ the dihedral angle and primes for the next corner, they are
 * W(G, H') = cos(δ/2) σ'/σ, W(G, G') = -sin(δ/2)/(σ σ'), W(H, H') = sin(δ/2) σ σ', W(H, G') = cos(δ/2) σ/σ', and
 * L ∫ (σ² G² + H²/σ²) dx = the wire's length. See package-info.java, "The fit".
 *
 * <p>Keeping the four σ as unknowns, where they could be eliminated, leaves conditions that are smooth and well
 * conditioned even as the boundary flattens and entries of the connection matrices pass through zero.
 */
final class Matching {
    static final int LOG_ASPECT = 0;
    static final int LEVEL = 1;
    static final int LOG_SCALE = 2;
    static final int LOG_SIGMA = 3;
    static final int UNKNOWNS = 7;
    static final int CONDITIONS = 20;

    final CornerAngles angles;
    final Spinors spinors;
    private final double[] unknowns;
    private final double scale;
    private final double[] sigmas = new double[4];
    private final DMatrixRMaj misfits = new DMatrixRMaj(CONDITIONS, 1);

    private Matching(CornerAngles angles, Spinors spinors, double[] unknowns) {
        this.angles = angles;
        this.spinors = spinors;
        this.unknowns = unknowns.clone();
        scale = Math.exp(unknowns[LOG_SCALE]);
        for (int corner = 0; corner < sigmas.length; corner++) {
            sigmas[corner] = Math.exp(unknowns[LOG_SIGMA + corner]);
        }
        measure();
    }

    static Matching at(CornerAngles angles, double[] unknowns, Precision precision) {
        return new Matching(
                angles,
                new Spinors(angles, new Expansions(unknowns[LOG_ASPECT], precision), unknowns[LEVEL]),
                unknowns);
    }

    static Matching roughly(CornerAngles angles, double[] unknowns) {
        return at(angles, unknowns, Precision.rough(angles, unknowns[LOG_ASPECT]));
    }

    /** Builds anew only the series that the change affects. The aspect may change only slightly. */
    Matching withUnknowns(double[] moved) {
        boolean sameAspect = moved[LOG_ASPECT] == unknowns[LOG_ASPECT];
        if (sameAspect && moved[LEVEL] == unknowns[LEVEL]) {
            return new Matching(angles, spinors, moved);
        }
        Expansions expansions =
                sameAspect ? spinors.expansions() : spinors.expansions().nudged(moved[LOG_ASPECT]);
        return new Matching(angles, new Spinors(angles, expansions, moved[LEVEL]), moved);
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

    /** The array is shared, and must not be changed. */
    DMatrixRMaj misfits() {
        return misfits;
    }

    /** Infinite if any misfit is not a number. */
    double largestMisfit() {
        return MatrixFeatures_DDRM.hasUncountable(misfits)
                ? Double.POSITIVE_INFINITY
                : CommonOps_DDRM.elementMaxAbs(misfits);
    }

    /** The logarithm of a side's length over its wire's. */
    double lengthMisfit(int wire) {
        return misfits.data[5 * wire + 4];
    }

    private void measure() {
        for (int wire = 0; wire < 4; wire++) {
            int next = (wire + 1) % 4;
            Wronskian[] wronskians = spinors.wronskians(wire);
            for (int k = 0; k < 4; k++) {
                misfits.data[5 * wire + k] = wronskians[k].misfit(sigma(wire), sigma(next));
            }
            double length =
                    stretch(spinors.middle(wire, wire), sigma(wire)) + stretch(spinors.middle(wire, next), sigma(next));
            misfits.data[5 * wire + 4] =
                    Math.log(scale * length / angles.end(wire, wire).length());
        }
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

    /** The film's force on a wire, per unit tension. */
    Vec3 force(int wire) {
        return halfForce(wire, wire).plus(halfForce(wire, (wire + 1) % 4)).times(scale());
    }

    private Vec3 halfForce(int wire, int corner) {
        SideState state = spinors.middle(wire, corner);
        WireEnd edge = angles.end(wire, corner);
        double square = sigma(corner) * sigma(corner);
        return edge.e().times(square * state.gg() - state.hh() / square).plus(2 * state.gh(), edge.f());
    }

    /** The area is minus half the sum of position times force, since a force is at right angles to its wire. */
    double area() {
        double sum = 0;
        for (int wire = 0; wire < 4; wire++) {
            sum += halfMoment(wire, wire) + halfMoment(wire, (wire + 1) % 4);
        }
        return scale * sum / 2;
    }

    private double halfMoment(int wire, int corner) {
        SideState state = spinors.middle(wire, corner);
        WireEnd edge = angles.end(wire, corner);
        double square = sigma(corner) * sigma(corner);
        return edge.leverE() * (square * state.gg() - state.hh() / square) + edge.leverF() * 2 * state.gh();
    }
}
