package dev.soapfilm.numerics;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels that we wrote ourselves, beside EJML's. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class KernelBenchmark {
    @Param({"9", "33", "129"})
    public int size;

    private DMatrixRMaj matrix;
    private DMatrixRMaj result;
    private DenseBlock block;
    private AxisMap symmetric;

    @Setup
    public void prepare() {
        matrix = RandomMatrices_DDRM.rectangle(size, size, new Random(1));
        result = matrix.createLike();
        block = new DenseBlock(size);
        symmetric = ChebyshevBasis.atGaussPoints(size, size - 1).value();
    }

    /** Up to a size of 16 this is {@link MirrorProduct}. */
    @Benchmark
    public void productOursSymmetric() {
        symmetric.alongU(matrix, result);
    }

    @Benchmark
    public void productOurs() {
        Products.multiply(matrix, matrix, result);
    }

    @Benchmark
    public void productEjml() {
        CommonOps_DDRM.mult(matrix, matrix, result);
    }

    @Benchmark
    public void inverseOurs() {
        for (int k = 0; k < size; k++) {
            System.arraycopy(matrix.data, k * size, block.column(k), 0, size);
        }
        block.invert();
    }

    @Benchmark
    public boolean inverseEjml() {
        return CommonOps_DDRM.invert(matrix, result);
    }
}
