package dev.soapfilm.solve.grid;

import dev.soapfilm.numerics.AxisMap;
import dev.soapfilm.numerics.GaussLegendre;
import dev.soapfilm.numerics.Lobatto;
import dev.soapfilm.numerics.Products;
import dev.soapfilm.numerics.TableCache;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.EigenOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Polynomials at the Gauss points that are orthonormal and have orthogonal derivatives. In products of them, fitting a
 * divergence-free field with constant weights is a division.
 */
final class StreamBasis {
    private static final TableCache<StreamBasis> BASES = new TableCache<>();

    private final AxisMap value;
    private final AxisMap slope;
    /** From values at the points to the coefficients of their antiderivative, and to their products with the slopes. */
    private final AxisMap integral, againstSlopes;

    private final double[] weights;
    private final double[] slopeSquares;

    private StreamBasis(int size) {
        GaussLegendre rule = GaussLegendre.of(size);
        double[] nodes = rule.nodes();
        DMatrixRMaj values = new DMatrixRMaj(size, size);
        DMatrixRMaj slopes = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            double[][] legendre = Lobatto.legendre((nodes[i] + 1) / 2, size - 1);
            for (int k = 0; k < size; k++) {
                values.set(i, k, legendre[0][k] * Math.sqrt(k + 0.5));
                slopes.set(i, k, legendre[1][k] / 2 * Math.sqrt(k + 0.5));
            }
        }

        DMatrixRMaj stiffness = new DMatrixRMaj(size, size);
        for (int k = 0; k < size; k++) {
            for (int l = k % 2; l < size; l += 2) {
                int lower = Math.min(k, l);
                stiffness.set(k, l, lower * (lower + 1) * Math.sqrt((k + 0.5) * (l + 0.5)));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(stiffness)) {
            // The matrix depends on the size alone, so this is no property of a boundary that a user could avoid.
            throw new IllegalStateException("The stream functions of size " + size + " could not be computed.");
        }
        // By rising eigenvalue the functions are even and odd in turn, which makes the maps quicker.
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real))
                .mapToInt(k -> k)
                .toArray();
        DMatrixRMaj vectors = CommonOps_DDRM.extract(
                EigenOps_DDRM.createMatrixV(eigen), IntStream.range(0, size).toArray(), size, order, size, null);
        value = new AxisMap(Products.of(values, vectors)).prepared();
        slope = new AxisMap(Products.of(slopes, vectors)).prepared();
        double[] axis = rule.weights();
        AxisMap weighted = new AxisMap(CommonOps_DDRM.diag(axis));
        integral = new AxisMap(integration(values, axis))
                .then(weighted)
                .then(value.transposed())
                .prepared();
        againstSlopes = weighted.then(slope.transposed()).prepared();
        weights = new double[size * size];
        Arrays.setAll(weights, k -> axis[k / size] * axis[k % size]);
        slopeSquares = new double[size];
        // The first is the constant, which has no slope and no effect.
        Arrays.setAll(slopeSquares, k -> k == 0 ? 0 : eigen.getEigenvalue(order[k]).real);
    }

    static StreamBasis of(int size) {
        return BASES.get(size, () -> new StreamBasis(size));
    }

    /** The Gauss weight of each point, row after row. They are shared, and must not be changed. */
    double[] weights() {
        return weights;
    }

    /**
     * Takes the field (∫ divergence du, 0), fits a curl to it with these constant weights, and returns that curl less the
     * field. The field is never formed, since its coefficients along u serve as well.
     */
    Flux misfit(DMatrixRMaj divergence, double weightU, double weightV) {
        DMatrixRMaj field = integral.alongU(divergence);
        DMatrixRMaj stream = divide(againstSlopes.alongV(field), 1, weightV / weightU);
        DMatrixRMaj inU = slope.alongV(stream);
        CommonOps_DDRM.subtractEquals(inU, field);
        DMatrixRMaj inV = value.alongV(slope.alongU(stream));
        CommonOps_DDRM.changeSign(inV);
        return new Flux(value.alongU(inU), inV);
    }

    /** The field (ψ_v, -ψ_u) of the stream function with these coefficients. */
    Flux curl(DMatrixRMaj stream) {
        DMatrixRMaj inV = value.alongV(slope.alongU(stream));
        CommonOps_DDRM.changeSign(inV);
        return new Flux(slope.alongV(value.alongU(stream)), inV);
    }

    /** The transpose of {@link #curl}. */
    DMatrixRMaj project(Flux flux) {
        DMatrixRMaj result = slope.transposed().alongV(value.transposed().alongU(flux.u()));
        CommonOps_DDRM.subtractEquals(
                result, value.transposed().alongV(slope.transposed().alongU(flux.v())));
        return result;
    }

    /** Solves the normal equations of a fit whose two components have these constant weights. */
    DMatrixRMaj divide(DMatrixRMaj projected, double weightU, double weightV) {
        DMatrixRMaj stream = projected.createLike();
        int size = slopeSquares.length;
        for (int k = 0; k < size; k++) {
            for (int l = 0; l < size; l++) {
                double diagonal = weightU * slopeSquares[l] + weightV * slopeSquares[k];
                stream.data[k * size + l] = diagonal > 0 ? projected.data[k * size + l] / diagonal : 0;
            }
        }
        return stream;
    }

    /** Expands in the normalised Legendre polynomials, whose integrals are (P_k+1 - P_k-1) / (2k + 1). */
    private static DMatrixRMaj integration(DMatrixRMaj legendre, double[] weights) {
        int size = weights.length;
        DMatrixRMaj integrals = new DMatrixRMaj(size, size);
        DMatrixRMaj expansion = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < size; k++) {
                double above = k + 1 < size ? legendre.get(i, k + 1) / Math.sqrt(2 * k + 3) : 0;
                double below = k > 0 ? legendre.get(i, k - 1) / Math.sqrt(2 * k - 1) : 0;
                integrals.set(i, k, (above - below) / Math.sqrt(2 * k + 1));
                expansion.set(k, i, legendre.get(i, k) * weights[i]);
            }
        }
        return Products.of(integrals, expansion);
    }
}
