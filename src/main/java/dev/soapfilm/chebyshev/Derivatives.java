package dev.soapfilm.chebyshev;

import org.ejml.data.DMatrixRMaj;

/** Tables of the first and second derivatives of a function on a grid. */
public record Derivatives(DMatrixRMaj u, DMatrixRMaj v, DMatrixRMaj uu, DMatrixRMaj uv, DMatrixRMaj vv) {
    public static Derivatives forGrid(Grid grid) {
        return new Derivatives(grid.table(), grid.table(), grid.table(), grid.table(), grid.table());
    }
}
