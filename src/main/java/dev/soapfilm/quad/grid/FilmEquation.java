package dev.soapfilm.quad.grid;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.numerics.Derivatives;
import dev.soapfilm.numerics.Grid;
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

    /** With the bilinear patch, h = u v, as the base. */
    FilmEquation(MongeChart chart, Grid grid) {
        this(chart, grid, grid.saddle());
    }

    FilmEquation(MongeChart chart, Grid grid, Derivatives base) {
        this.metric = Metric.of(chart);
        this.grid = grid;
        this.base = base;
        this.work = Derivatives.of(grid::table);
        this.coefficients = Derivatives.of(grid::table);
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
            // Every solve starts here, which is a tenth of a small one's products.
            work.clear();
        } else {
            grid.differentiate(offset, work);
        }

        double[] cu = coefficients.u().data, cv = coefficients.v().data;
        double[] cuu = coefficients.uu().data, cuv = coefficients.uv().data, cvv = coefficients.vv().data;
        double[] out = result.data;
        for (int k = 0; k < out.length; k++) {
            double hu = base.u().data[k] + work.u().data[k];
            double hv = base.v().data[k] + work.v().data[k];
            double huu = base.uu().data[k] + work.uu().data[k];
            double huv = base.uv().data[k] + work.uv().data[k];
            double hvv = base.vv().data[k] + work.vv().data[k];
            double g11 = metric.uu(hu), g12 = metric.uv(hu, hv), g22 = metric.vv(hv);
            double p = metric.riseU(hu) * metric.twist();
            double q = metric.riseV(hv) * metric.twist();
            out[k] = g22 * huu - 2 * g12 * huv + g11 * hvv;
            cuu[k] = g22;
            cuv[k] = -2 * g12;
            cvv[k] = g11;
            cu[k] = 2 * (p * hvv - q * huv);
            cv[k] = 2 * (q * huu - p * huv);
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
