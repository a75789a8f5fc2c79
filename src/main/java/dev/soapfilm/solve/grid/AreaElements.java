package dev.soapfilm.solve.grid;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.AxisMap;
import dev.soapfilm.numerics.ChebyshevBasis;
import dev.soapfilm.numerics.ChebyshevSeries;
import dev.soapfilm.numerics.GaussLegendre;
import dev.soapfilm.numerics.Products;
import org.ejml.data.DMatrixRMaj;

/**
 * The vector m = X_u × X_v = n0 + h_u n1 + h_v n2 of a surface at the Gauss points, in an orthonormal basis whose third
 * axis is w. Its third component is the same everywhere.
 */
final class AreaElements {
    private static final double GENTLE_TURN = Math.cos(0.5);
    private static final int LARGE_RULE = 20;

    final MongeChart chart;
    final Vec3 n0, n1, n2;
    final int size;
    final double[] weights;

    /** The slopes of h and the length of m, row after row. */
    final double[] hu, hv, lengths;

    private final ChebyshevSeries height;
    private final ChebyshevBasis basis;

    /** The series of h and of h_u along v, at each Gauss point of u. */
    private final DMatrixRMaj values, slopes;

    /** The chart must be {@link #upright}. */
    AreaElements(MongeChart chart, ChebyshevSeries height, int size) {
        this.chart = chart;
        this.height = height;
        this.size = size;
        n0 = chart.a().cross(chart.b());
        n1 = chart.w().cross(chart.b());
        n2 = chart.a().cross(chart.w());
        weights = GaussLegendre.of(size).weights();
        basis = ChebyshevBasis.atGaussPoints(size, height.degree());
        values = height.alongU(basis.value());
        slopes = height.alongU(basis.slope());
        hu = basis.value().alongV(slopes).data;
        hv = basis.slope().alongV(values).data;
        lengths = new double[hu.length];
        addLengths(n0, n1, n2, hu, hv, 1, lengths);
    }

    /** The area by a rule of this size. A large one goes row by row, since its tables would not fit in the cache. */
    static double area(MongeChart chart, ChebyshevSeries height, int size) {
        if (size < LARGE_RULE) {
            return new AreaElements(chart, height, size).area();
        }
        Vec3 n0 = chart.a().cross(chart.b()),
                n1 = chart.w().cross(chart.b()),
                n2 = chart.a().cross(chart.w());
        ChebyshevBasis basis = ChebyshevBasis.atGaussPoints(size, height.degree());
        DMatrixRMaj values = height.alongU(basis.value()), slopes = height.alongU(basis.slope());
        double[][] polynomials = basis.value().columns(),
                derivatives = basis.slope().columns();
        double[] weights = GaussLegendre.of(size).weights();
        double[] hu = new double[size], hv = new double[size], sums = new double[size];
        for (int i = 0; i < size; i++) {
            Products.combine(polynomials, slopes.data, i * slopes.numCols, hu);
            Products.combine(derivatives, values.data, i * values.numCols, hv);
            addLengths(n0, n1, n2, hu, hv, weights[i], sums);
        }
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += weights[j] * sums[j];
        }
        return sum * chart.scale() * chart.scale();
    }

    /** Adds a multiple of |m| to each sum, in a loop plain enough for vector instructions. */
    private static void addLengths(Vec3 n0, Vec3 n1, Vec3 n2, double[] hu, double[] hv, double factor, double[] sums) {
        double x0 = n0.x(), x1 = n1.x(), x2 = n2.x(), y0 = n0.y(), y1 = n1.y(), y2 = n2.y(), rise = n0.z() * n0.z();
        for (int k = 0; k < sums.length; k++) {
            double x = x0 + hu[k] * x1 + hv[k] * x2;
            double y = y0 + hu[k] * y1 + hv[k] * y2;
            sums[k] += factor * Math.sqrt(x * x + y * y + rise);
        }
    }

    /** The same chart, turned so that w is its third axis. */
    static MongeChart upright(MongeChart chart) {
        Vec3 e3 = chart.w().unit();
        Vec3 e1 = e3.perpendicular();
        Vec3 e2 = e3.cross(e1);
        Vec3 a = new Vec3(chart.a().dot(e1), chart.a().dot(e2), chart.a().dot(e3));
        Vec3 b = new Vec3(chart.b().dot(e1), chart.b().dot(e2), chart.b().dot(e3));
        return new MongeChart(
                Vec3.ZERO, chart.scale(), a, b, new Vec3(0, 0, chart.w().length()));
    }

    /** Returns m at the Gauss point with this row-major index. */
    Vec3 at(int index) {
        return withSlopes(hu[index], hv[index]);
    }

    Vec3 withSlopes(double su, double sv) {
        return new Vec3(x(su, sv), y(su, sv), n0.z());
    }

    private double x(double su, double sv) {
        return n0.x() + su * n1.x() + sv * n2.x();
    }

    private double y(double su, double sv) {
        return n0.y() + su * n1.y() + sv * n2.y();
    }

    /** Whether the normal turns only a little from each point to the next, and from the outermost ones to the wires. */
    boolean resolvesNormal() {
        for (int i = 0, k = 0; i < size; i++) {
            for (int j = 0; j < size; j++, k++) {
                double x = x(hu[k], hv[k]), y = y(hu[k], hv[k]);
                if ((i > 0 && !isGentle(x, y, lengths[k], k - size)) || (j > 0 && !isGentle(x, y, lengths[k], k - 1))) {
                    return false;
                }
            }
        }
        return reachesWires();
    }

    private boolean isGentle(double x, double y, double length, int neighbour) {
        double su = hu[neighbour], sv = hv[neighbour];
        return x * x(su, sv) + y * y(su, sv) + n0.z() * n0.z() > GENTLE_TURN * length * lengths[neighbour];
    }

    private boolean isGentleFromSlopes(double su, double sv, int neighbour) {
        double x = x(su, sv), y = y(su, sv);
        return isGentle(x, y, Math.sqrt(x * x + y * y + n0.z() * n0.z()), neighbour);
    }

    /** Beside a nearly straight corner the surface can fold over in the strip that no Gauss point lies in. */
    private boolean reachesWires() {
        AxisMap across = ChebyshevBasis.atEnds(height.degree()).slope();
        double[] acrossU = height.evaluate(across, basis.value()).data;
        double[] acrossV = across.alongV(values).data;
        for (int end = 0; end < 2; end++) {
            int outermost = end * (size - 1);
            for (int k = 0; k < size; k++) {
                if (!isGentleFromSlopes(acrossU[end * size + k], 2 * end - 1, outermost * size + k)
                        || !isGentleFromSlopes(2 * end - 1, acrossV[2 * k + end], k * size + outermost)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The derivative of |m| with respect to the slopes of h. On the film it has no divergence. */
    Flux tension() {
        Flux tension = new Flux(new DMatrixRMaj(size, size), new DMatrixRMaj(size, size));
        for (int k = 0; k < hu.length; k++) {
            Vec3 normal = at(k).unit();
            tension.u().data[k] = normal.dot(n1);
            tension.v().data[k] = normal.dot(n2);
        }
        return tension;
    }

    /** The tension's divergence, volume² F / |m|³, which is small wherever the mean curvature is. */
    DMatrixRMaj divergence() {
        DMatrixRMaj huu = height.evaluate(basis.second(), basis.value());
        double[] huv = basis.slope().alongV(slopes).data;
        double[] hvv = basis.second().alongV(values).data;
        double volume = chart.volume();
        Metric metric = Metric.of(chart);
        double[] overwritten = huu.data;
        for (int k = 0; k < overwritten.length; k++) {
            double f = metric.vv(hv[k]) * overwritten[k]
                    - 2 * metric.uv(hu[k], hv[k]) * huv[k]
                    + metric.uu(hu[k]) * hvv[k];
            overwritten[k] = volume * volume * f / (lengths[k] * lengths[k] * lengths[k]);
        }
        return huu;
    }

    double area() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double row = 0;
            for (int j = 0; j < size; j++) {
                row += weights[j] * lengths[i * size + j];
            }
            sum += weights[i] * row;
        }
        return sum * chart.scale() * chart.scale();
    }
}
