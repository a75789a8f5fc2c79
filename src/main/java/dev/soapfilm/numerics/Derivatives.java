package dev.soapfilm.numerics;

import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;

/** Tables of the first and second derivatives of a function on a grid. */
public record Derivatives(DMatrixRMaj u, DMatrixRMaj v, DMatrixRMaj uu, DMatrixRMaj uv, DMatrixRMaj vv) {
    public static Derivatives of(Supplier<DMatrixRMaj> table) {
        return new Derivatives(table.get(), table.get(), table.get(), table.get(), table.get());
    }

    public void clear() {
        u.zero();
        v.zero();
        uu.zero();
        uv.zero();
        vv.zero();
    }
}
