package dev.soapfilm.solve.courant;

import dev.soapfilm.solver.FilmListener;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * Minimises the energy by the BFGS method, and keeps what it has learnt of the curvature when terms are added. See J.
 * Nocedal and S. J. Wright, "Numerical Optimization", second edition, Springer, 2006, chapter 6.
 */
final class Bfgs {
    private static final double FLAT = 1e-14;
    private static final int HALVINGS = 20;

    private final double stiffness;
    private final FilmListener cancellation;
    private double[] x;
    private DMatrixRMaj inverse = new DMatrixRMaj(0, 0);

    /** Hears of each iterate. */
    @FunctionalInterface
    interface StepListener {
        void see(double[] x, double residual);
    }

    /** The stiffness is a guess at the objective's second derivative in each unknown. */
    Bfgs(double[] start, double stiffness, FilmListener cancellation) {
        x = start;
        this.stiffness = stiffness;
        this.cancellation = cancellation;
    }

    double[] x() {
        return x.clone();
    }

    /** Moves all but the first few unknowns. Returns by how much the objective seems able to fall still. */
    double minimise(DouglasEnergy energy, int frozen, int steps, StepListener listener) {
        int size = energy.angles.unknowns;
        x = Arrays.copyOf(x, size);
        DMatrixRMaj known = inverse;
        inverse = new DMatrixRMaj(size, size);
        for (int k = frozen; k < size; k++) {
            inverse.set(k, k, 1 / stiffness);
        }
        CommonOps_DDRM.insert(known, inverse, 0, 0);
        DouglasEnergy.Value value = energy.at(x);
        double[] objectives = new double[steps + 1];
        for (int step = 0; ; step++) {
            DMatrixRMaj gradient = value.gradient();
            DMatrixRMaj move = CommonOps_DDRM.mult(-1, inverse, gradient, null);
            double fall = -CommonOps_DDRM.dot(gradient, move);
            objectives[step] = value.objective();
            listener.see(x, fall < 1 ? Math.sqrt(Math.abs(fall)) : 1);
            if (fall < FLAT || step == steps) {
                return Math.abs(fall) + (step == steps ? objectives[step / 2] - objectives[step] : 0);
            }
            double length = Math.min(1, 0.5 / CommonOps_DDRM.elementMaxAbs(move));
            double[] tried;
            DouglasEnergy.Value next;
            int halvings = 0;
            do {
                cancellation.throwIfCancelled();
                if (halvings++ == HALVINGS) {
                    return fall < 1 ? fall : 1;
                }
                tried = CommonOps_DDRM.add(DMatrixRMaj.wrap(size, 1, x), length, move, null).data;
                next = energy.at(tried);
                length /= 2;
            } while (!(next.objective() <= value.objective() - 1e-4 * length * fall + FLAT
                    && Double.isFinite(next.objective())));
            CommonOps_DDRM.scale(2 * length, move);
            learn(move, CommonOps_DDRM.subtract(next.gradient(), gradient, null));
            x = tried;
            value = next;
        }
    }

    private void learn(DMatrixRMaj move, DMatrixRMaj change) {
        double curvature = CommonOps_DDRM.dot(move, change);
        if (curvature > 0) {
            DMatrixRMaj predicted = CommonOps_DDRM.mult(inverse, change, null);
            double weight = (1 + CommonOps_DDRM.dot(change, predicted) / curvature) / 2;
            DMatrixRMaj mixed = CommonOps_DDRM.add(weight, move, -1, predicted, null);
            VectorVectorMult_DDRM.rank1Update(1 / curvature, inverse, move, mixed);
            VectorVectorMult_DDRM.rank1Update(1 / curvature, inverse, mixed, move);
        }
    }
}
