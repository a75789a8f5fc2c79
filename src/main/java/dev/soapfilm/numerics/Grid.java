package dev.soapfilm.numerics;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The n + 1 ascending nodes of each axis, with a rule for derivatives and one for the smooth function through a table.
 * Its functions are zero on the boundary, so a table holds the inner points alone. For the Chebyshev derivatives, see
 * L. N. Trefethen, "Spectral Methods in MATLAB", SIAM, 2000, chapter 6.
 */
public final class Grid {
    private static final TableCache<Grid> CHEBYSHEV = new TableCache<>();
    private static final int LOCAL_POINTS = 6;

    private final double[] nodes;
    private final AxisMap first;
    private final AxisMap second;
    private final AxisMap toCoefficients;
    private final Derivatives saddle;

    private Grid(double[] nodes, DMatrixRMaj first, DMatrixRMaj second, DMatrixRMaj toCoefficients) {
        this.nodes = nodes;
        int n = n();
        this.first = new AxisMap(CommonOps_DDRM.extract(first, 1, n, 1, n)).prepared();
        this.second = new AxisMap(CommonOps_DDRM.extract(second, 1, n, 1, n)).prepared();
        this.toCoefficients = new AxisMap(CommonOps_DDRM.extract(toCoefficients, 0, n + 1, 1, n)).prepared();
        saddle = Derivatives.on(this);
        for (int k = 0; k < saddle.u().data.length; k++) {
            saddle.u().data[k] = nodes[1 + k % (n - 1)];
            saddle.v().data[k] = nodes[1 + k / (n - 1)];
        }
        saddle.uv().fill(1);
    }

    /** The Chebyshev–Lobatto points, with the derivatives of the polynomial through all of them. */
    public static Grid chebyshev(int n) {
        return CHEBYSHEV.get(n, () -> {
            double[] nodes = lobattoNodes(n);
            DMatrixRMaj first = lobattoDerivative(nodes);
            return new Grid(nodes, first, Products.of(first, first), cosineTransform(n));
        });
    }

    /**
     * Evenly spaced points with central differences, which are defined at inner points only. One polynomial through
     * such points is unstable, so a table is first carried to the Lobatto points by local quintics.
     */
    public static Grid uniform(int n) {
        double[] nodes = evenNodes(n);
        DMatrixRMaj first = new DMatrixRMaj(n + 1, n + 1);
        DMatrixRMaj second = new DMatrixRMaj(n + 1, n + 1);
        for (int i = 1; i < n; i++) {
            for (int offset = -1; offset <= 1; offset++) {
                first.set(i, i + offset, offset * n / 4.0);
                second.set(i, i + offset, (offset == 0 ? -2 : 1) * n * n / 4.0);
            }
        }
        return new Grid(
                nodes, first, second, Products.of(cosineTransform(n), localInterpolation(nodes, lobattoNodes(n))));
    }

    public static double[] lobattoNodes(int n) {
        double[] nodes = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            nodes[i] = Math.sin(Math.PI * (2 * i - n) / (2 * n));
        }
        return nodes;
    }

    public static double[] evenNodes(int n) {
        double[] nodes = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            nodes[i] = (2.0 * i - n) / n;
        }
        return nodes;
    }

    public int n() {
        return nodes.length - 1;
    }

    public double[] nodes() {
        return nodes.clone();
    }

    public double[] innerNodes() {
        return Arrays.copyOfRange(nodes, 1, n());
    }

    /** Returns a table of zeros. */
    public DMatrixRMaj table() {
        return new DMatrixRMaj(n() - 1, n() - 1);
    }

    /** The derivatives of u v at the inner points. They are shared, and must not be changed. */
    public Derivatives saddle() {
        return saddle;
    }

    /** Overwrites {@code result}: five matrix products. */
    public void differentiate(DMatrixRMaj values, Derivatives result) {
        first.alongU(values, result.u());
        first.alongV(values, result.v());
        second.alongU(values, result.uu());
        second.alongV(values, result.vv());
        first.alongV(result.u(), result.uv());
    }

    public ChebyshevSeries interpolate(DMatrixRMaj values) {
        return new ChebyshevSeries(toCoefficients.alongBoth(values));
    }

    /** The series of the table as it is now, worked out when first asked for. */
    public Supplier<ChebyshevSeries> interpolateLater(DMatrixRMaj values) {
        DMatrixRMaj kept = values.copy();
        return new Lazy<>(() -> interpolate(kept));
    }

    /** Makes one of a {@link ChebyshevBasis}'s maps act on a table. */
    public AxisMap fromInner(AxisMap fromCoefficients) {
        return toCoefficients.then(fromCoefficients);
    }

    private static DMatrixRMaj lobattoDerivative(double[] nodes) {
        int n = nodes.length - 1;
        DMatrixRMaj matrix = new DMatrixRMaj(n + 1, n + 1);
        for (int i = 0; i <= n; i++) {
            double sum = 0;
            for (int j = 0; j <= n; j++) {
                if (j != i) {
                    double entry =
                            ((i + j) % 2 == 0 ? 1 : -1) * endWeight(j, n) / endWeight(i, n) / (nodes[i] - nodes[j]);
                    matrix.set(i, j, entry);
                    sum += entry;
                }
            }
            // Taking the diagonal from the row sum makes constants differentiate to zero despite rounding.
            matrix.set(i, i, -sum);
        }
        return matrix;
    }

    private static DMatrixRMaj cosineTransform(int n) {
        DMatrixRMaj matrix = new DMatrixRMaj(n + 1, n + 1);
        for (int k = 0; k <= n; k++) {
            for (int j = 0; j <= n; j++) {
                double polynomial = Math.cos(Math.PI * (k * (n - j) % (2 * n)) / n);
                matrix.set(k, j, 2 * endWeight(k, n) * endWeight(j, n) * polynomial / n);
            }
        }
        return matrix;
    }

    private static double endWeight(int index, int n) {
        return index == 0 || index == n ? 0.5 : 1;
    }

    private static DMatrixRMaj localInterpolation(double[] even, double[] targets) {
        int n = even.length - 1;
        int count = Math.min(LOCAL_POINTS, n + 1);
        DMatrixRMaj matrix = new DMatrixRMaj(targets.length, n + 1);
        for (int i = 0; i < targets.length; i++) {
            int cell = (int) ((targets[i] + 1) * n / 2);
            int start = Math.max(0, Math.min(n + 1 - count, cell + 1 - count / 2));
            for (int j = start; j < start + count; j++) {
                double lagrange = 1;
                for (int k = start; k < start + count; k++) {
                    lagrange *= k == j ? 1 : (targets[i] - even[k]) / (even[j] - even[k]);
                }
                matrix.set(i, j, lagrange);
            }
        }
        return matrix;
    }
}
