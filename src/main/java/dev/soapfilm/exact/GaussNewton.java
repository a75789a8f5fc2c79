package dev.soapfilm.exact;

import dev.soapfilm.chebyshev.Products;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Least squares on the matching conditions of one boundary. Derivatives only steer the steps, so they come from short
 * series, and are kept once the steps are small.
 */
final class GaussNewton {

    private static final double DIFFERENCE = 1e-7;
    private static final double MAX_LOG_ASPECT = 5.5;
    private static final double LONGEST_STEP = 1.5;
    private static final int MAX_STEPS = 7;

    /** At a sharp corner steps can be short while the misfit is still large. */
    private static final double CLOSE = 0.1;

    /** Below this misfit, times the sharpest angle, the derivatives no longer change. */
    private static final double SETTLED = 1e-2;

    private GaussNewton() {}

    /** A solution at full precision, and what the misfit that is left can do to its area. */
    record Polished(Matching matching, double areaUncertainty) {}

    /** Iterates until a step is shorter than the tolerance; empty if the start is too far off. */
    static Optional<double[]> approach(Wires wires, double[] start, double tolerance) {
        double[] unknowns = start.clone();
        double longest = LONGEST_STEP;
        for (int step = 0; step < MAX_STEPS && Math.abs(unknowns[Matching.LOG_ASPECT]) < MAX_LOG_ASPECT; step++) {
            Matching matching = Matching.roughly(wires, unknowns);
            double length = takeStep(unknowns, jacobian(matching, neighbours(matching)), matching);
            if (!(length < longest)) {
                break;
            }
            if (length < tolerance && matching.largestMisfit() < CLOSE) {
                return matching.isUnwound() ? Optional.of(unknowns) : Optional.empty();
            }
            longest = Math.min(LONGEST_STEP, 2 * length);
        }
        return Optional.empty();
    }

    /** Takes an approached solution down to rounding. */
    static Optional<Polished> polish(Wires wires, double[] start) {
        double[] unknowns = start.clone();
        Matching rough;
        List<Matching> neighbours;
        DMatrixRMaj jacobian;
        int steps = 0;
        do {
            rough = Matching.roughly(wires, unknowns);
            neighbours = neighbours(rough);
            jacobian = jacobian(rough, neighbours);
            if (!(takeStep(unknowns, jacobian, rough) < CLOSE) || ++steps > MAX_STEPS) {
                return Optional.empty();
            }
        } while (rough.largestMisfit() > SETTLED * wires.sharpest());

        Matching best = Matching.at(wires, unknowns, Quadrant.Precision.SIDES);
        for (int step = 0;
                step < MAX_STEPS && best.largestMisfit() > 2e-15 && takeStep(unknowns, jacobian, best) < CLOSE;
                step++) {
            Matching next = Matching.at(wires, unknowns, Quadrant.Precision.SIDES);
            if (!(next.largestMisfit() < best.largestMisfit() / 2)) {
                break;
            }
            best = next;
        }
        return Optional.of(new Polished(
                best, sensitivity(rough, neighbours, jacobian) * (best.largestMisfit() + 4 * Math.ulp(1.0))));
    }

    /** The most that the area changes when no condition changes by more than 1. */
    private static double sensitivity(Matching at, List<Matching> neighbours, DMatrixRMaj jacobian) {
        double area = at.area();
        DMatrixRMaj gradient = new DMatrixRMaj(1, Matching.UNKNOWNS);
        Arrays.setAll(gradient.data, k -> (neighbours.get(k).area() - area) / DIFFERENCE);
        return CommonOps_DDRM.elementSumAbs(
                Products.of(gradient, leastSquares(jacobian, CommonOps_DDRM.identity(Matching.CONDITIONS))));
    }

    /** Changes the unknowns, and returns the length of the change. */
    private static double takeStep(double[] unknowns, DMatrixRMaj jacobian, Matching at) {
        DMatrixRMaj change = leastSquares(jacobian, at.misfits());
        Arrays.setAll(unknowns, k -> unknowns[k] - change.data[k]);
        return NormOps_DDRM.fastNormF(change);
    }

    private static List<Matching> neighbours(Matching at) {
        List<Matching> neighbours = new ArrayList<>(Matching.UNKNOWNS);
        for (int k = 0; k < Matching.UNKNOWNS; k++) {
            neighbours.add(at.shifted(k, DIFFERENCE));
        }
        return neighbours;
    }

    private static DMatrixRMaj jacobian(Matching at, List<Matching> neighbours) {
        DMatrixRMaj jacobian = new DMatrixRMaj(Matching.CONDITIONS, Matching.UNKNOWNS);
        for (int k = 0; k < Matching.UNKNOWNS; k++) {
            for (int row = 0; row < Matching.CONDITIONS; row++) {
                jacobian.set(row, k, (neighbours.get(k).misfits().data[row] - at.misfits().data[row]) / DIFFERENCE);
            }
        }
        return jacobian;
    }

    /** Not a number where the matrix is singular. */
    private static DMatrixRMaj leastSquares(DMatrixRMaj matrix, DMatrixRMaj right) {
        DMatrixRMaj solution = new DMatrixRMaj(matrix.numCols, right.numCols);
        if (!CommonOps_DDRM.solve(matrix, right, solution)) {
            solution.fill(Double.NaN);
        }
        return solution;
    }
}
