package dev.soapfilm.quad.grid;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.AxisMap;
import dev.soapfilm.numerics.ChebyshevBasis;
import dev.soapfilm.numerics.ChebyshevSeries;
import dev.soapfilm.numerics.GaussLegendre;
import org.ejml.data.DMatrixRMaj;

/**
 * The vector m = X_u × X_v of a surface at the Gauss points, in an orthonormal basis whose third axis is w. Its third
 * component is the same everywhere, and the other two are linear in the slopes of h.
 *
 * @param n1 the change of m with h_u, and {@code n2} with h_v
 */
record AreaElements(MongeChart chart, GaussLegendre rule, Vec3 n0, Vec3 n1, Vec3 n2, DMatrixRMaj hu, DMatrixRMaj hv) {

    private static final double GENTLE_TURN = Math.cos(0.5);

    static AreaElements of(MongeChart chart, ChebyshevSeries offset, int size) {
        GaussLegendre rule = GaussLegendre.of(size);
        double[] nodes = rule.nodes();
        ChebyshevBasis basis = ChebyshevBasis.atGaussPoints(size, offset.degree());
        DMatrixRMaj hu = offset.evaluate(basis.slope(), basis.value());
        DMatrixRMaj hv = offset.evaluate(basis.value(), basis.slope());
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                hu.data[i * size + j] += nodes[j];
                hv.data[i * size + j] += nodes[i];
            }
        }
        Vec3 e3 = chart.w().unit();
        Vec3 e1 = e3.perpendicular();
        Vec3 e2 = e3.cross(e1);
        Vec3 a = new Vec3(chart.a().dot(e1), chart.a().dot(e2), chart.a().dot(e3));
        Vec3 b = new Vec3(chart.b().dot(e1), chart.b().dot(e2), chart.b().dot(e3));
        Vec3 w = new Vec3(0, 0, chart.w().length());
        return new AreaElements(
                new MongeChart(Vec3.ZERO, chart.scale(), a, b, w), rule, a.cross(b), w.cross(b), a.cross(w), hu, hv);
    }

    int size() {
        return hu.numRows;
    }

    /** Returns m at the Gauss point with this row-major index. */
    Vec3 at(int index) {
        double su = hu.data[index];
        double sv = hv.data[index];
        return new Vec3(n0.x() + su * n1.x() + sv * n2.x(), n0.y() + su * n1.y() + sv * n2.y(), n0.z());
    }

    /** Whether the normal turns only a little from each point to the next, and from the outermost ones to the wires. */
    boolean resolvesNormal(ChebyshevSeries offset) {
        int size = size();
        double[] lengths = new double[size * size];
        for (int k = 0; k < lengths.length; k++) {
            lengths[k] = at(k).length();
        }
        for (int i = 0, k = 0; i < size; i++) {
            for (int j = 0; j < size; j++, k++) {
                if ((i > 0 && !isGentle(lengths, k, k - size)) || (j > 0 && !isGentle(lengths, k, k - 1))) {
                    return false;
                }
            }
        }
        return reachesWires(offset);
    }

    private boolean isGentle(double[] lengths, int one, int other) {
        return at(one).dot(at(other)) > GENTLE_TURN * lengths[one] * lengths[other];
    }

    /** Beside a nearly straight corner the surface can fold over in the strip that no Gauss point lies in. */
    private boolean reachesWires(ChebyshevSeries offset) {
        int size = size();
        double[] nodes = rule.nodes();
        AxisMap along = ChebyshevBasis.atGaussPoints(size, offset.degree()).value();
        AxisMap across = ChebyshevBasis.atEnds(offset.degree()).slope();
        DMatrixRMaj gu = offset.evaluate(across, along);
        DMatrixRMaj gv = offset.evaluate(along, across);
        for (int end = 0; end < 2; end++) {
            for (int k = 0; k < size; k++) {
                int outermost = end * (size - 1);
                Vec3 atEndOfU = n0.plus(nodes[k] + gu.get(end, k), n1)
                        .plus(2 * end - 1, n2)
                        .unit();
                Vec3 atEndOfV = n0.plus(2 * end - 1, n1)
                        .plus(nodes[k] + gv.get(k, end), n2)
                        .unit();
                if (atEndOfU.dot(at(outermost * size + k).unit()) < GENTLE_TURN
                        || atEndOfV.dot(at(k * size + outermost).unit()) < GENTLE_TURN) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The derivative of |m| with respect to the slopes of h. On the film it has no divergence. */
    Flux tension() {
        Flux tension = new Flux(hu.createLike(), hu.createLike());
        for (int k = 0; k < hu.data.length; k++) {
            Vec3 normal = at(k).unit();
            tension.u().data[k] = normal.dot(n1);
            tension.v().data[k] = normal.dot(n2);
        }
        return tension;
    }

    /** A field with the tension's divergence, volume² F / |m|³, which is small wherever the mean curvature is. */
    Flux integratedCurvature(ChebyshevSeries offset) {
        ChebyshevBasis basis = ChebyshevBasis.atGaussPoints(size(), offset.degree());
        double[] huu = offset.evaluate(basis.second(), basis.value()).data;
        double[] guv = offset.evaluate(basis.slope(), basis.slope()).data;
        double[] hvv = offset.evaluate(basis.value(), basis.second()).data;
        DMatrixRMaj divergence = hu.createLike();
        double volume = chart.volume();
        for (int k = 0; k < huu.length; k++) {
            Vec3 xu = chart.a().plus(hu.data[k], chart.w());
            Vec3 xv = chart.b().plus(hv.data[k], chart.w());
            double length = at(k).length();
            double f = xv.dot(xv) * huu[k] - 2 * xu.dot(xv) * (1 + guv[k]) + xu.dot(xu) * hvv[k];
            divergence.data[k] = volume * volume * f / (length * length * length);
        }
        return StreamBasis.of(size()).withDivergence(divergence);
    }

    double area() {
        double[] weights = rule.weights();
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double row = 0;
            for (int j = 0, k = i * weights.length; j < weights.length; j++, k++) {
                double x = n0.x() + hu.data[k] * n1.x() + hv.data[k] * n2.x();
                double y = n0.y() + hu.data[k] * n1.y() + hv.data[k] * n2.y();
                row += weights[j] * Math.sqrt(x * x + y * y + n0.z() * n0.z());
            }
            sum += weights[i] * row;
        }
        return sum * chart.scale() * chart.scale();
    }
}
