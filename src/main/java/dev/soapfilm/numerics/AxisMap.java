package dev.soapfilm.numerics;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A linear map that acts along one axis of a table whose rows go with u and whose columns go with v. */
public final class AxisMap {
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj transpose;

    /** Takes the matrix over: the caller must not change it afterwards. */
    public AxisMap(DMatrixRMaj matrix) {
        this(matrix, CommonOps_DDRM.transpose(matrix, null));
    }

    private AxisMap(DMatrixRMaj matrix, DMatrixRMaj transpose) {
        this.matrix = matrix;
        this.transpose = transpose;
    }

    public AxisMap transposed() {
        return new AxisMap(transpose, matrix);
    }

    public DMatrixRMaj alongU(DMatrixRMaj table) {
        return Products.of(matrix, table);
    }

    public void alongU(DMatrixRMaj table, DMatrixRMaj result) {
        Products.multiply(matrix, table, result);
    }

    public DMatrixRMaj alongV(DMatrixRMaj table) {
        return Products.of(table, transpose);
    }

    public void alongV(DMatrixRMaj table, DMatrixRMaj result) {
        Products.multiply(table, transpose, result);
    }

    public DMatrixRMaj alongBoth(DMatrixRMaj table) {
        return alongV(alongU(table));
    }
}
