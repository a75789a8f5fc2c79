package dev.soapfilm.solve.mesh;

import dev.soapfilm.numerics.Products;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The move that keeps the volumes and has the least ratio of the Hessian to its stiffness. It is found by the method of
 * C. Lanczos, "An iteration method for the solution of the eigenvalue problem of linear differential and integral
 * operators", Journal of Research of the National Bureau of Standards 45, 1950.
 *
 * @param ratio 1 for a flat film, 0 for a neutral move, and negative for an unstable one
 * @param displacement of every vertex
 */
@SuppressWarnings("ArrayRecordComponent")
record LowestMode(double ratio, double[] displacement) {
    private static final int MIN_STEPS = 12;
    private static final int MAX_STEPS = 96;

    /** Empty if the iteration did not converge. */
    static Optional<LowestMode> of(SecondVariation variation, double[] pressures, FilmListener listener) {
        AreaGradient mesh = variation.mesh;
        NewtonStepper stepper = new NewtonStepper(variation, null);
        MeshMatrix softening = variation.softening(pressures);
        VolumeConstraint constraint = new VolumeConstraint(mesh, stepper);

        // The moves are orthonormal under the stiffness, and each load is the stiffness times its move.
        List<double[]> moves = new ArrayList<>();
        List<double[]> loads = new ArrayList<>();
        double[] diagonal = new double[MAX_STEPS];
        double[] beside = new double[MAX_STEPS + 1];
        double[] load = new SplittableRandom(1)
                .doubles(variation.directions.count, -1, 1)
                .toArray();
        for (int count = 0; count <= MAX_STEPS; count++) {
            listener.throwIfCancelled();
            for (int k = count - 1; k >= 0; k--) {
                Products.addMultiple(load, -Products.dot(load, moves.get(k)), loads.get(k));
            }
            double[] move = stepper.solve(load);
            constraint.project(move, load, mesh.volumes);
            beside[count] = Math.sqrt(Math.abs(Products.dot(load, move)));
            boolean exhausted = beside[count] < 1e-7;
            if (!Double.isFinite(beside[count])) {
                break;
            } else if (exhausted && count == 0) {
                return Optional.of(new LowestMode(1, new double[mesh.xyz.length]));
            } else if (exhausted || (count >= MIN_STEPS && count % 4 == 0)) {
                Optional<LowestMode> mode = ritz(diagonal, beside, moves, stepper);
                if (mode.isPresent() || exhausted || count == MAX_STEPS) {
                    return mode;
                }
            }
            Products.scale(move, 1 / beside[count]);
            Products.scale(load, 1 / beside[count]);
            moves.add(move);
            loads.add(load);
            load = softening.times(move);
            diagonal[count] = Products.dot(load, move);
        }
        return Optional.empty();
    }

    /** The best mixture of the moves so far, if its residual is too small to change what the ratio says. */
    private static Optional<LowestMode> ritz(
            double[] diagonal, double[] beside, List<double[]> moves, Stepper stepper) {
        int size = moves.size();
        DMatrixRMaj tridiagonal = new DMatrixRMaj(size, size);
        for (int k = 0; k < size; k++) {
            tridiagonal.set(k, k, diagonal[k]);
            if (k > 0) {
                tridiagonal.set(k, k - 1, beside[k]);
                tridiagonal.set(k - 1, k, beside[k]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(tridiagonal)) {
            return Optional.empty();
        }
        int softest = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real))
                .orElseThrow();
        double ratio = 1 - eigen.getEigenvalue(softest).real;
        double[] shares = Objects.requireNonNull(eigen.getEigenVector(softest)).data;
        if (beside[size] * Math.abs(shares[size - 1]) > 5e-4 + 0.03 * Math.abs(ratio)) {
            return Optional.empty();
        }
        double[] change = new double[moves.get(0).length];
        Products.combine(moves.toArray(double[][]::new), shares, 0, change);
        return Optional.of(new LowestMode(ratio, stepper.displacement(change)));
    }
}
