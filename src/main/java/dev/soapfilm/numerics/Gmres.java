package dev.soapfilm.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * GMRES without restarts on grid tables; EJML has no Krylov solver. Keeps its basis between solves.
 *
 * <p>The residual r lies in the basis, so a last Richardson step x + ω r costs no product. Its ω is the one that would
 * shrink the newest basis vector v most, (v · A v) / |A v|², and r is expected to shrink as v would. For the method,
 * see Y. Saad and M. H. Schultz, "GMRES: a generalized minimal residual algorithm for solving nonsymmetric linear
 * systems", SIAM Journal on Scientific and Statistical Computing 7, 1986.
 */
public final class Gmres {
    private final int maxProducts;
    private final List<DMatrixRMaj> basis = new ArrayList<>();

    /** The last step's ω, and the share of the residual that it is expected to leave. */
    private double relaxation, leftOver;

    public Gmres(int maxProducts) {
        this.maxProducts = maxProducts;
    }

    /**
     * Overwrites {@code solution} with the best x found for A x = b, and returns the number of products it took.
     *
     * @param operator writes A times its first argument to its second
     * @param reduction stops once the residual is expected to be this share of |b|
     */
    public int solve(
            BiConsumer<DMatrixRMaj, DMatrixRMaj> operator, DMatrixRMaj b, double reduction, DMatrixRMaj solution) {
        double norm = norm(b);
        CommonOps_DDRM.scale(1 / norm, b, vector(0, b));
        double[][] columns = new double[maxProducts][];
        double[] cosines = new double[maxProducts];
        double[] sines = new double[maxProducts];
        double[] right = new double[maxProducts + 1];
        right[0] = norm;
        relaxation = 0;
        leftOver = 1;
        int count = 0;
        while (count < maxProducts && leftOver * Math.abs(right[count]) > reduction * norm) {
            double[] column = extendBasis(operator, count);
            planLastStep(column);
            for (int i = 0; i < count; i++) {
                double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
                column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
                column[i] = upper;
            }
            double radius = Math.sqrt(column[count] * column[count] + column[count + 1] * column[count + 1]);
            cosines[count] = column[count] / radius;
            sines[count] = column[count + 1] / radius;
            column[count] = radius;
            right[count + 1] = -sines[count] * right[count];
            right[count] *= cosines[count];
            columns[count++] = column;
        }
        double[] weights = new double[count + 1];
        weights[count] = relaxation * right[count];
        for (int j = count - 1; j >= 0; j--) {
            // Undoing the rotations gives the residual in the basis.
            weights[j] = -sines[j] * weights[j + 1];
            weights[j + 1] *= cosines[j];
        }
        for (int j = count - 1; j >= 0; j--) {
            double weight = right[j] / columns[j][j];
            for (int i = 0; i < j; i++) {
                right[i] -= weight * columns[j][i];
            }
            weights[j] += weight;
        }
        solution.zero();
        for (int j = 0; j <= count; j++) {
            Products.addMultiple(solution.data, weights[j], basis.get(j).data);
        }
        return count;
    }

    private void planLastStep(double[] column) {
        double along = column[column.length - 2], square = 0;
        for (double entry : column) {
            square += entry * entry;
        }
        relaxation = along / square;
        leftOver = Math.sqrt(Math.max(0, 1 - along * relaxation));
    }

    /** One Arnoldi step; returns the new column of the Hessenberg matrix. */
    private double[] extendBasis(BiConsumer<DMatrixRMaj, DMatrixRMaj> operator, int last) {
        DMatrixRMaj next = vector(last + 1, basis.get(last));
        operator.accept(basis.get(last), next);
        double[] column = new double[last + 2];
        // Each subtraction shares its pass with the next product; the last of those is the vector's own square.
        double[] rest = next.data;
        double product = VectorVectorMult_DDRM.innerProd(basis.get(0), next);
        for (int i = 0; i <= last; i++) {
            double[] known = basis.get(i).data, following = basis.get(i + 1).data;
            double share = product;
            product = 0;
            for (int k = 0; k < rest.length; k++) {
                rest[k] -= share * known[k];
                product += rest[k] * following[k];
            }
            column[i] = share;
        }
        column[last + 1] = Math.sqrt(product);
        if (column[last + 1] > 0) {
            CommonOps_DDRM.scale(1 / column[last + 1], next);
        }
        return column;
    }

    private DMatrixRMaj vector(int index, DMatrixRMaj shape) {
        if (index == basis.size()) {
            basis.add(shape.createLike());
        }
        return basis.get(index);
    }

    public static double norm(DMatrixRMaj table) {
        return NormOps_DDRM.fastNormF(table);
    }
}
