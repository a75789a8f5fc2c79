package dev.soapfilm.numerics;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Meets a few linear constraints by Lagrange multipliers. */
public final class Multipliers {
    private Multipliers() {}

    /**
     * Adds multiples of the responses to x, so that its product with each gradient is what is wanted.
     *
     * @return the multiples, which are zero if the constraints are not independent
     */
    public static double[] impose(double[] x, double[][] gradients, double[][] responses, double[] wanted) {
        int count = wanted.length;
        if (count == 0) {
            return wanted;
        }
        DMatrixRMaj compliance = new DMatrixRMaj(count, count);
        DMatrixRMaj lacking = new DMatrixRMaj(count, 1);
        Arrays.setAll(compliance.data, k -> Products.dot(gradients[k / count], responses[k % count]));
        Arrays.setAll(lacking.data, k -> wanted[k] - Products.dot(gradients[k], x));
        DMatrixRMaj multiples = new DMatrixRMaj(count, 1);
        if (!CommonOps_DDRM.solve(compliance, lacking, multiples) || MatrixFeatures_DDRM.hasUncountable(multiples)) {
            return new double[count];
        }
        for (int k = 0; k < count; k++) {
            Products.addMultiple(x, multiples.get(k), responses[k]);
        }
        return multiples.data;
    }
}
