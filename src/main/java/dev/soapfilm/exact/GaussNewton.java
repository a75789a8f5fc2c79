package dev.soapfilm.exact;

import dev.soapfilm.chebyshev.Products;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** Least squares on the matching conditions of one boundary. */
final class GaussNewton {
    private static final double DIFFERENCE = 1e-7;
    private static final double MAX_LOG_ASPECT = 5.5;
    private static final double LONGEST_STEP = 1.5;
    private static final int MAX_STEPS = 7;

    /** At a sharp corner steps can be short while the misfit is still large. */
    private static final double CLOSE = 0.1;

    private GaussNewton() {}

    /** Iterates until a step is shorter than the tolerance; empty if the start is too far off. */
    static Optional<double[]> fit(Wires wires, double[] start, double tolerance, Quadrant.Precision precision) {
        double[] unknowns = start.clone();
        double previous = LONGEST_STEP;
        for (int step = 0; step < MAX_STEPS && Math.abs(unknowns[Matching.LOG_ASPECT]) < MAX_LOG_ASPECT; step++) {
            Matching matching = Matching.at(wires, unknowns, precision);
            DMatrixRMaj misfits = matching.misfits();
            DMatrixRMaj change = leastSquares(linearise(matching, precision).jacobian(), misfits);
            double length = NormOps_DDRM.fastNormF(change);
            if (!(length < previous)) {
                break;
            }
            Arrays.setAll(unknowns, k -> unknowns[k] - change.data[k]);
            if (length < tolerance && CommonOps_DDRM.elementMaxAbs(misfits) < CLOSE) {
                return matching.isUnwound() ? Optional.of(unknowns) : Optional.empty();
            }
            previous = Math.min(LONGEST_STEP, 2 * length);
        }
        return Optional.empty();
    }

    /** What the misfit that is left, and rounding in each condition, can do to the area. */
    static double areaUncertainty(Matching matching, Quadrant.Precision precision) {
        Linearisation linearisation = linearise(matching, precision);
        DMatrixRMaj inverse = leastSquares(linearisation.jacobian(), CommonOps_DDRM.identity(Matching.CONDITIONS));
        double sensitivity = CommonOps_DDRM.elementSumAbs(Products.of(linearisation.areaGradient(), inverse));
        return sensitivity * (CommonOps_DDRM.elementMaxAbs(matching.misfits()) + 4 * Math.ulp(1.0));
    }

    private static Linearisation linearise(Matching matching, Quadrant.Precision precision) {
        DMatrixRMaj misfits = matching.misfits();
        double area = matching.area();
        DMatrixRMaj jacobian = new DMatrixRMaj(Matching.CONDITIONS, Matching.UNKNOWNS);
        DMatrixRMaj gradient = new DMatrixRMaj(1, Matching.UNKNOWNS);
        for (int k = 0; k < Matching.UNKNOWNS; k++) {
            Matching moved = matching.shifted(k, DIFFERENCE, precision);
            DMatrixRMaj movedMisfits = moved.misfits();
            for (int row = 0; row < Matching.CONDITIONS; row++) {
                jacobian.set(row, k, (movedMisfits.data[row] - misfits.data[row]) / DIFFERENCE);
            }
            gradient.data[k] = (moved.area() - area) / DIFFERENCE;
        }
        return new Linearisation(jacobian, gradient);
    }

    /** Not a number where the matrix is singular. */
    private static DMatrixRMaj leastSquares(DMatrixRMaj matrix, DMatrixRMaj right) {
        DMatrixRMaj solution = new DMatrixRMaj(matrix.numCols, right.numCols);
        if (!CommonOps_DDRM.solve(matrix, right, solution)) {
            solution.fill(Double.NaN);
        }
        return solution;
    }

    private record Linearisation(DMatrixRMaj jacobian, DMatrixRMaj areaGradient) {}
}
