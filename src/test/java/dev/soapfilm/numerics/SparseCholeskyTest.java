package dev.soapfilm.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseCholeskyTest {
    /** Random links leave several pieces and some lone nodes, and repeat each other now and then. */
    @ParameterizedTest
    @CsvSource({"1, 0", "40, 30", "60, 400"})
    void agreesWithADenseSolution(int size, int links) {
        SplittableRandom random = new SplittableRandom(size);
        int[] from = random.ints(links, 0, size).toArray();
        int[] to = IntStream.of(from)
                .map(node -> (node + random.nextInt(1, size)) % size)
                .toArray();
        double[] values = random.doubles(links, -1, 1).toArray();
        double[] diagonal = random.doubles(size, 20, 30).toArray();
        DMatrixRMaj dense = CommonOps_DDRM.diag(diagonal);
        for (int link = 0; link < links; link++) {
            dense.add(from[link], to[link], values[link]);
            dense.add(to[link], from[link], values[link]);
        }
        DMatrixRMaj right = DMatrixRMaj.wrap(size, 3, random.doubles(3L * size).toArray());
        DMatrixRMaj expected = new DMatrixRMaj(size, 3);
        CommonOps_DDRM.solve(dense, right, expected);

        SparseCholesky factor = new SparseCholesky(from, to, NestedDissection.order(size, from, to));
        assertThat(factor.factorise(diagonal, values)).isTrue();
        assertThat(factor.solveThree(right.data)).containsExactly(expected.data, within(1e-13));
        assertThat(factor.solve(CommonOps_DDRM.extractColumn(right, 1, null).data))
                .containsExactly(CommonOps_DDRM.extractColumn(expected, 1, null).data, within(1e-13));
        diagonal[0] = -1;
        assertThat(factor.factorise(diagonal, values)).isFalse();
        assertThat(factor.index()).isEqualTo(1);
    }
}
