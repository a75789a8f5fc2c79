package dev.soapfilm.numerics;

import org.ejml.data.DMatrixRMaj;

/** Tables of the first and second derivatives of a function on a grid. */
public record Derivatives(DMatrixRMaj u, DMatrixRMaj v, DMatrixRMaj uu, DMatrixRMaj uv, DMatrixRMaj vv) {
    /** Tables of zeros at a grid's inner points. */
    public static Derivatives on(Grid grid) {
        return new Derivatives(grid.table(), grid.table(), grid.table(), grid.table(), grid.table());
    }

    public void clear() {
        u.zero();
        v.zero();
        uu.zero();
        uv.zero();
        vv.zero();
    }
}
