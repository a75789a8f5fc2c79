package dev.soapfilm.numerics;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** A linear map that acts along one axis of a table whose rows go with u and whose columns go with v. */
public final class AxisMap {
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj transpose;

    private final @Nullable MirrorProduct mirrored;

    /** Takes the matrix over: the caller must not change it afterwards. */
    public AxisMap(DMatrixRMaj matrix) {
        this(matrix, CommonOps_DDRM.transpose(matrix, null), null);
    }

    private AxisMap(DMatrixRMaj matrix, DMatrixRMaj transpose, @Nullable MirrorProduct mirrored) {
        this.matrix = matrix;
        this.transpose = transpose;
        this.mirrored = mirrored;
    }

    /** The same map, quicker if it has a mirror symmetry. Looking for one pays only where a map is used many times. */
    public AxisMap prepared() {
        return new AxisMap(matrix, transpose, MirrorProduct.of(matrix).orElse(null));
    }

    public AxisMap transposed() {
        return new AxisMap(transpose, matrix, null);
    }

    public AxisMap then(AxisMap next) {
        return new AxisMap(next.alongU(matrix));
    }

    public DMatrixRMaj alongU(DMatrixRMaj table) {
        DMatrixRMaj result = new DMatrixRMaj(matrix.numRows, table.numCols);
        alongU(table, result);
        return result;
    }

    public void alongU(DMatrixRMaj table, DMatrixRMaj result) {
        if (mirrored != null) {
            mirrored.alongU(table, result);
        } else {
            Products.multiply(matrix, table, result);
        }
    }

    public DMatrixRMaj alongV(DMatrixRMaj table) {
        DMatrixRMaj result = new DMatrixRMaj(table.numRows, matrix.numRows);
        alongV(table, result);
        return result;
    }

    public void alongV(DMatrixRMaj table, DMatrixRMaj result) {
        if (mirrored != null) {
            mirrored.alongV(table, result);
        } else {
            Products.multiply(table, transpose, result);
        }
    }

    /** A copy of each column, for {@link Products#combine}. */
    public double[][] columns() {
        return Products.rows(transpose);
    }

    public DMatrixRMaj alongBoth(DMatrixRMaj table) {
        return alongV(alongU(table));
    }
}
