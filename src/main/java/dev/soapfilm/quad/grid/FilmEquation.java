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
 * <p>The offset h - u v is a whole table; F and directions are inner ones. An instance keeps work space, so it serves one thread.
 */
final class FilmEquation {
    private final MongeChart chart;
    private final Grid grid;
    private final double[] nodes;
    private final Derivatives work;
    private final Derivatives innerWork;
    private final Derivatives coefficients;

    FilmEquation(MongeChart chart, Grid grid) {
        this.chart = chart;
        this.grid = grid;
        this.nodes = grid.nodes();
        this.work = Derivatives.of(grid::table);
        this.innerWork = Derivatives.of(grid::innerTable);
        this.coefficients = Derivatives.of(grid::innerTable);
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
        int size = nodes.length;
        Vec3 w = chart.w();
        for (int i = 1; i < size - 1; i++) {
            for (int j = 1; j < size - 1; j++) {
                int k = i * size + j;
                int inner = (i - 1) * (size - 2) + j - 1;
                Vec3 xu = chart.a().plus(nodes[j] + work.u().data[k], w);
                Vec3 xv = chart.b().plus(nodes[i] + work.v().data[k], w);
                double huu = work.uu().data[k];
                double huv = 1 + work.uv().data[k];
                double hvv = work.vv().data[k];
                double g11 = xu.dot(xu);
                double g12 = xu.dot(xv);
                double g22 = xv.dot(xv);
                result.data[inner] = g22 * huu - 2 * g12 * huv + g11 * hvv;
                coefficients.uu().data[inner] = g22;
                coefficients.uv().data[inner] = -2 * g12;
                coefficients.vv().data[inner] = g11;
                coefficients.u().data[inner] = 2 * (xu.dot(w) * hvv - xv.dot(w) * huv);
                coefficients.v().data[inner] = 2 * (xv.dot(w) * huu - xu.dot(w) * huv);
            }
        }
    }

    /** Overwrites {@code result} with the Jacobian of F times {@code direction}, without forming the Jacobian. */
    void jacobianTimes(DMatrixRMaj direction, DMatrixRMaj result) {
        grid.differentiateInner(direction, innerWork);
        double[] cu = coefficients.u().data, du = innerWork.u().data;
        double[] cv = coefficients.v().data, dv = innerWork.v().data;
        double[] cuu = coefficients.uu().data, duu = innerWork.uu().data;
        double[] cuv = coefficients.uv().data, duv = innerWork.uv().data;
        double[] cvv = coefficients.vv().data, dvv = innerWork.vv().data;
        double[] out = result.data;
        for (int k = 0; k < out.length; k++) {
            out[k] = cuu[k] * duu[k] + cuv[k] * duv[k] + cvv[k] * dvv[k] + cu[k] * du[k] + cv[k] * dv[k];
        }
    }
}
