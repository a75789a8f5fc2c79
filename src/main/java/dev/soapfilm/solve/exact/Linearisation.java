package dev.soapfilm.solve.exact;

import dev.soapfilm.numerics.Products;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.linsol.qr.LinearSolverQrHouseCol_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** The matching conditions round one point, to first order. They only steer the steps, so short series serve. */
final class Linearisation {
    private static final double DIFFERENCE = 1e-7;

    final Matching at;
    private final Matching[] neighbours = new Matching[Matching.UNKNOWNS];
    private final DMatrixRMaj jacobian = new DMatrixRMaj(Matching.CONDITIONS, Matching.UNKNOWNS);
    private final LinearSolverDense<DMatrixRMaj> leastSquares = new LinearSolverQrHouseCol_DDRM();
    private final boolean regular;

    /** Where a Gauss–Newton step leads, and its length, which is not a number if there is no step. */
    static final class Move {
        final double[] unknowns;
        final double length;

        private Move(double[] unknowns, double length) {
            this.unknowns = unknowns;
            this.length = length;
        }
    }

    Linearisation(Matching at) {
        this.at = at;
        for (int k = 0; k < Matching.UNKNOWNS; k++) {
            double[] moved = at.unknowns();
            moved[k] += DIFFERENCE;
            neighbours[k] = at.withUnknowns(moved);
            for (int row = 0; row < Matching.CONDITIONS; row++) {
                jacobian.set(row, k, (neighbours[k].misfits().data[row] - at.misfits().data[row]) / DIFFERENCE);
            }
        }
        regular = leastSquares.setA(jacobian);
    }

    /** The step from this or a nearby point. */
    Move step(Matching from) {
        double[] unknowns = from.unknowns();
        if (!regular) {
            return new Move(unknowns, Double.NaN);
        }
        DMatrixRMaj change = new DMatrixRMaj(Matching.UNKNOWNS, 1);
        leastSquares.solve(from.misfits(), change);
        Products.addMultiple(unknowns, -1, change.data);
        return new Move(unknowns, NormOps_DDRM.fastNormF(change));
    }

    /** The most that the area changes when no condition changes by more than 1: the 1-norm of J (RᵀR)⁻¹ ∇area. */
    double areaSensitivity() {
        double area = at.area();
        DMatrixRMaj column = new DMatrixRMaj(Matching.UNKNOWNS, 1);
        for (int k = 0; k < Matching.UNKNOWNS; k++) {
            column.data[k] = (neighbours[k].area() - area) / DIFFERENCE;
        }
        QRDecomposition<DMatrixRMaj> qr = leastSquares.getDecomposition();
        double[] lower = CommonOps_DDRM.transpose(qr.getR(null, true), null).data;
        TriangularSolver_DDRM.solveL(lower, column.data, Matching.UNKNOWNS);
        TriangularSolver_DDRM.solveTranL(lower, column.data, Matching.UNKNOWNS);
        return CommonOps_DDRM.elementSumAbs(Products.of(jacobian, column));
    }
}
