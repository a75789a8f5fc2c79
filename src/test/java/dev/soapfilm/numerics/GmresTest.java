package dev.soapfilm.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GmresTest {
    /** With eigenvalues from 1 to 4, k products of plain GMRES leave about 3^-k of the residual. */
    @ParameterizedTest
    @ValueSource(ints = {3, 6, 12})
    void theClosingStepDoesTheWorkOfOneProduct(int gain) {
        DMatrixRMaj eigenvalues = new DMatrixRMaj(20, 20), b = eigenvalues.createLike(), x = b.createLike();
        Arrays.setAll(eigenvalues.data, k -> 1 + 3 * (k + 0.5) / 400);
        b.fill(1);
        double reduction = 1.4 * Math.pow(3, -gain);

        int products =
                new Gmres(60).solve((in, out) -> CommonOps_DDRM.elementMult(eigenvalues, in, out), b, reduction, x);

        assertThat(products).isEqualTo(gain - 1);
        DMatrixRMaj residual = CommonOps_DDRM.subtract(b, CommonOps_DDRM.elementMult(eigenvalues, x, null), null);
        assertThat(Gmres.norm(residual) / Gmres.norm(b)).isLessThan(1.2 * reduction);
    }
}
