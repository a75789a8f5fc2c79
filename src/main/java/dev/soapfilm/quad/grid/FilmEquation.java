package dev.soapfilm.quad.grid;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Derivatives;
import dev.soapfilm.numerics.Grid;
import org.ejml.data.DMatrixRMaj;

/**
 * Zero mean curvature at the inner points of a grid: F = g22 h_uu - 2 g12 h_uv + g11 h_vv = 0, with g the metric. This
 * is the usual numerator of H without its constant factor, which would vanish on a flat boundary.
 *
 * <p>The unknown is the offset of h from a base that meets the boundary. An instance keeps work space, so it serves one thread.
 */
final class FilmEquation {
    private final MongeChart chart;
    private final Grid grid;
    private final Derivatives base;
    private final Derivatives work;
    private final Derivatives coefficients;

    /** With the bilinear patch, h = u v, as the base. */
    FilmEquation(MongeChart chart, Grid grid) {
        this(chart, grid, grid.saddle());
    }

    FilmEquation(MongeChart chart, Grid grid, Derivatives base) {
        this.chart = chart;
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
        grid.differentiate(offset, work);
        Vec3 a = chart.a(), b = chart.b(), w = chart.w();
        for (int k = 0; k < result.data.length; k++) {
            Vec3 xu = a.plus(base.u().data[k] + work.u().data[k], w);
            Vec3 xv = b.plus(base.v().data[k] + work.v().data[k], w);
            double huu = base.uu().data[k] + work.uu().data[k];
            double huv = base.uv().data[k] + work.uv().data[k];
            double hvv = base.vv().data[k] + work.vv().data[k];
            double g11 = xu.dot(xu);
            double g12 = xu.dot(xv);
            double g22 = xv.dot(xv);
            double p = xu.dot(w);
            double q = xv.dot(w);
            result.data[k] = g22 * huu - 2 * g12 * huv + g11 * hvv;
            coefficients.uu().data[k] = g22;
            coefficients.uv().data[k] = -2 * g12;
            coefficients.vv().data[k] = g11;
            coefficients.u().data[k] = 2 * (p * hvv - q * huv);
            coefficients.v().data[k] = 2 * (q * huu - p * huv);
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
