package dev.soapfilm.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our own kernels against EJML's. */
class AxisMapTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({
        "true, true, 1",
        "true, true, -1",
        "false, true, 1",
        "false, true, -1",
        "true, false, 1",
        "true, false, -1"
    })
    void aMirroredMapGivesThePlainProduct(boolean fromPoints, boolean toPoints, double sign) {
        for (int inputs = 4; inputs <= 16; inputs++) {
            for (int outputs = 2; outputs <= 9; outputs++) {
                DMatrixRMaj half = table(outputs, inputs);
                DMatrixRMaj matrix = half.copy();
                for (int i = 0; i < outputs; i++) {
                    for (int k = 0; k < inputs; k++) {
                        double image = fromPoints ? half.get(i, inputs - 1 - k) : Math.pow(-1, k) * half.get(i, k);
                        matrix.add(toPoints ? outputs - 1 - i : i, k, (toPoints ? 1 : Math.pow(-1, i)) * sign * image);
                    }
                }
                assertThat(MirrorProduct.of(matrix)).isPresent();
                assertSameAsEjml(matrix);
            }
        }
    }

    @Test
    void soDoesAMapWithNoSymmetry() {
        for (int size = 2; size <= 40; size++) {
            DMatrixRMaj matrix = table(size + 1, size);
            assertThat(MirrorProduct.of(matrix)).isEmpty();
            assertSameAsEjml(matrix);
        }
    }

    @Test
    void aBlockOfAnySizeIsInverted() {
        for (int size = 1; size <= 30; size++) {
            DMatrixRMaj matrix = table(size, size);
            DenseBlock block = new DenseBlock(size);
            for (int k = 0; k < size * size; k++) {
                block.column(k % size)[k / size] = matrix.data[k];
            }
            block.invert();
            DMatrixRMaj x = table(size, 1);
            double[] found = new double[size];
            block.multiply(CommonOps_DDRM.mult(matrix, x, null).data, found);
            assertThat(found).containsExactly(x.data, within(1e-11));
        }
    }

    private void assertSameAsEjml(DMatrixRMaj matrix) {
        AxisMap map = new AxisMap(matrix).prepared();
        DMatrixRMaj tall = table(matrix.numCols, 5);
        DMatrixRMaj wide = table(3, matrix.numCols);
        assertThat(map.alongU(tall).data).containsExactly(CommonOps_DDRM.mult(matrix, tall, null).data, within(1e-14));
        assertThat(map.alongV(wide).data)
                .containsExactly(CommonOps_DDRM.multTransB(wide, matrix, null).data, within(1e-14));
    }

    private DMatrixRMaj table(int rows, int columns) {
        return RandomMatrices_DDRM.rectangle(rows, columns, -1, 1, random);
    }
}
