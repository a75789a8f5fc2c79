package dev.soapfilm.solve.grid;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.numerics.Derivatives;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.numerics.Products;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * Zero mean curvature at the inner points of a grid: F = g22 h_uu - 2 g12 h_uv + g11 h_vv = 0, with g the metric. This
 * is the usual numerator of H without its constant factor, which would vanish on a flat boundary.
 *
 * <p>The unknown is the offset of h from a base that meets the boundary. An instance keeps work space, so it serves one thread.
 */
final class FilmEquation {
    private final Metric metric;
    private final Grid grid;
    private final Derivatives base;
    private final Derivatives work;
    private final Derivatives coefficients;

    /** Takes the bilinear patch, h = u v, as the base. */
    FilmEquation(MongeChart chart, Grid grid) {
        this(chart, grid, grid.saddle());
    }

    FilmEquation(MongeChart chart, Grid grid, Derivatives base) {
        this.metric = Metric.of(chart);
        this.grid = grid;
        this.base = base;
        this.work = Derivatives.on(grid);
        this.coefficients = Derivatives.on(grid);
    }

    Grid grid() {
        return grid;
    }

    /** The partial derivatives of F with respect to each derivative of h, at the last point evaluated. */
    Derivatives coefficients() {
        return coefficients;
    }

    /** Writes F to {@code result}, and makes {@code offset} the point of linearisation. */
    void evaluate(DMatrixRMaj offset, DMatrixRMaj result) {
        if (MatrixFeatures_DDRM.isZeros(offset, 0)) {
            // Every solve starts from a zero offset, whose derivatives would be a tenth of a small solve's work.
            work.clear();
        } else {
            grid.differentiate(offset, work);
        }

        // A loop for each formula, since the JIT makes vector instructions of short loops only.
        double[] p = work.u().data, q = work.v().data;
        double[] huu = work.uu().data, huv = work.uv().data, hvv = work.vv().data;
        toRises(p, base.u().data, metric.riseOfA());
        toRises(q, base.v().data, metric.riseOfB());
        Products.addMultiple(huu, 1, base.uu().data);
        Products.addMultiple(huv, 1, base.uv().data);
        Products.addMultiple(hvv, 1, base.vv().data);
        double[] cuu = coefficients.uu().data, cuv = coefficients.uv().data, cvv = coefficients.vv().data;
        metricEntry(1, metric.flatVv(), q, q, cuu);
        metricEntry(-2, metric.flatUv(), p, q, cuv);
        metricEntry(1, metric.flatUu(), p, p, cvv);
        slopeCoefficient(p, hvv, q, huv, coefficients.u().data);
        slopeCoefficient(q, huu, p, huv, coefficients.v().data);
        double[] out = result.data;
        for (int k = 0; k < out.length; k++) {
            out[k] = cuu[k] * huu[k] + cuv[k] * huv[k] + cvv[k] * hvv[k];
        }
    }

    /** Turns the offset's slopes into the parts of the tangents along w. */
    private void toRises(double[] slopes, double[] ofBase, double level) {
        double twist = metric.twist();
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = level + (ofBase[k] + slopes[k]) * twist;
        }
    }

    private static void metricEntry(double factor, double flat, double[] rises, double[] otherRises, double[] result) {
        for (int k = 0; k < result.length; k++) {
            result[k] = factor * (flat + rises[k] * otherRises[k]);
        }
    }

    private void slopeCoefficient(double[] own, double[] across, double[] other, double[] mixed, double[] result) {
        double factor = 2 * metric.twist();
        for (int k = 0; k < result.length; k++) {
            result[k] = factor * (own[k] * across[k] - other[k] * mixed[k]);
        }
    }

    /** Overwrites {@code result} with the Jacobian of F times {@code direction}, without forming the Jacobian. */
    void jacobianTimes(DMatrixRMaj direction, DMatrixRMaj result) {
        grid.differentiate(direction, work);
        double[] cu = coefficients.u().data, du = work.u().data;
        double[] cv = coefficients.v().data, dv = work.v().data;
        double[] cuu = coefficients.uu().data, duu = work.uu().data;
        double[] cuv = coefficients.uv().data, duv = work.uv().data;
        double[] cvv = coefficients.vv().data, dvv = work.vv().data;
        double[] out = result.data;
        for (int k = 0; k < out.length; k++) {
            out[k] = cuu[k] * duu[k] + cuv[k] * duv[k] + cvv[k] * dvv[k] + cu[k] * du[k] + cv[k] * dv[k];
        }
    }
}
