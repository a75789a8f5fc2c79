package dev.soapfilm.solve.grid;

import dev.soapfilm.geometry.Vec3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * How far a surface's area can lie above the least one.
 *
 * <p>A divergence-free field no longer than 1 has the same flux through every spanning surface, so that flux is below
 * every area. The film's own normal, carried along w, is such a field. Here the nearest divergence-free field is
 * fitted to the normal of the surface at hand, and the area minus its flux is returned.
 *
 * <p>With m = X_u × X_v = (m', m3) and the field's part p across w, the gap is ∫∫ (|m| - p · m' + f*(p)) du dv, where
 * f*(p) = -|m3| √(1 - |p|²) is the convex conjugate of the area element. package-info.java, "The unaided error estimate", derives
 * it. Such a field is a calibration (R. Harvey and H. B. Lawson, "Calibrated geometries", Acta Mathematica 148, 1982).
 */
final class DualityGap {
    private static final int MAX_FITS = 4;

    private final AreaElements elements;
    private final Metric metric;
    private final StreamBasis basis;
    private final double[] quadrature;

    /** The sums of the two diagonal weights, which stand in for them in the first fit and in the preconditioner. */
    private final double totalUu, totalVv;

    DualityGap(AreaElements elements) {
        this.elements = elements;
        basis = StreamBasis.of(elements.size);
        quadrature = basis.weights();
        metric = Metric.of(elements.chart);
        double uu = 0, vv = 0;
        for (int k = 0; k < quadrature.length; k++) {
            uu += quadrature[k] * elements.lengths[k] * metric.uu(elements.hu[k]);
            vv += quadrature[k] * elements.lengths[k] * metric.vv(elements.hv[k]);
        }
        totalUu = uu;
        totalVv = vv;
    }

    /**
     * Any fit gives a bound; conjugate gradients on the weighted fit tighten it until it is negligible or settles.
     *
     * @param resolved whether the points see all of the mean curvature; starting from it is then far sharper at a neck
     */
    double bound(boolean resolved, double negligible, Runnable cancellationCheck) {
        Flux misfit = resolved ? basis.misfit(elements.divergence(), totalUu, totalVv) : misfitOf(elements.tension());
        double gap = gap(misfit);
        return gap > negligible ? tightened(misfit, gap, negligible, cancellationCheck) : gap;
    }

    private Flux misfitOf(Flux tension) {
        Flux misfit = basis.curl(basis.divide(basis.project(evenlyWeighted(tension)), totalUu, totalVv));
        add(misfit, -1, tension);
        return misfit;
    }

    private double tightened(Flux misfit, double first, double negligible, Runnable cancellationCheck) {
        double best = first;
        DMatrixRMaj direction = misfit.u().createLike();
        double previous = 1;
        for (int fit = 0; fit < MAX_FITS && best > negligible; fit++) {
            cancellationCheck.run();
            DMatrixRMaj gradient = basis.project(weighted(misfit));
            DMatrixRMaj descent = basis.divide(gradient, totalUu, totalVv);
            double slope = VectorVectorMult_DDRM.innerProd(gradient, descent);
            CommonOps_DDRM.add(descent, slope / previous, direction, direction);
            previous = slope;
            Flux change = basis.curl(direction);
            Flux weightedChange = weighted(change);
            double curvature = VectorVectorMult_DDRM.innerProd(change.u(), weightedChange.u())
                    + VectorVectorMult_DDRM.innerProd(change.v(), weightedChange.v());
            add(misfit, -slope / curvature, change);
            double gap = gap(misfit);
            if (!(gap < 0.5 * best)) {
                return gap < best ? gap : best;
            }
            best = gap;
        }
        return best;
    }

    private double gap(Flux misfit) {
        Vec3 n0 = elements.n0;
        Vec3 n1 = elements.n1;
        Vec3 n2 = elements.n2;
        double inverseDeterminant = 1 / n1.cross(n2).z();
        double rise = Math.abs(n0.z());
        // The film's slopes lie in [-1, 1], which limits the harm where the fitted field is longer than 1.
        double widest = 0;
        for (int corner = 0; corner < 4; corner++) {
            Vec3 m = elements.withSlopes(corner < 2 ? -1 : 1, corner % 2 == 0 ? -1 : 1);
            widest = Math.max(widest, Math.sqrt(m.x() * m.x() + m.y() * m.y()));
        }
        double longest = Math.sqrt(widest * widest + rise * rise);
        double sum = 0;
        for (int k = 0; k < quadrature.length; k++) {
            Vec3 m = elements.at(k);
            double length = elements.lengths[k];
            double du = misfit.u().data[k] * inverseDeterminant;
            double dv = misfit.v().data[k] * inverseDeterminant;
            double inverseLength = 1 / length;
            double x = m.x() * inverseLength + (du * n2.y() - dv * n1.y());
            double y = m.y() * inverseLength + (dv * n1.x() - du * n2.x());
            double square = x * x + y * y;
            double conjugate = square * longest * longest < widest * widest
                    ? -rise * Math.sqrt(1 - square)
                    : Math.sqrt(square) * widest - longest;
            sum += quadrature[k] * (length - x * m.x() - y * m.y() + conjugate);
        }
        return asBound(sum * elements.chart.scale() * elements.chart.scale(), elements.chart.areaRounding());
    }

    /** No flux exceeds an area. A gap that is negative beyond rounding shows that the fit bounds nothing. */
    static double asBound(double gap, double rounding) {
        return gap >= -rounding ? Math.max(0, gap) : Double.POSITIVE_INFINITY;
    }

    private Flux evenlyWeighted(Flux flux) {
        Flux result = new Flux(flux.u().createLike(), flux.v().createLike());
        for (int k = 0; k < quadrature.length; k++) {
            result.u().data[k] = totalUu * quadrature[k] * flux.u().data[k];
            result.v().data[k] = totalVv * quadrature[k] * flux.v().data[k];
        }
        return result;
    }

    /** The weights are the inverse Hessian of the area element, up to a constant, times the quadrature's. */
    private Flux weighted(Flux flux) {
        Flux result = new Flux(flux.u().createLike(), flux.v().createLike());
        for (int k = 0; k < quadrature.length; k++) {
            double hu = elements.hu[k], hv = elements.hv[k];
            double weight = quadrature[k] * elements.lengths[k];
            double u = flux.u().data[k], v = flux.v().data[k];
            result.u().data[k] = weight * (metric.uu(hu) * u + metric.uv(hu, hv) * v);
            result.v().data[k] = weight * (metric.uv(hu, hv) * u + metric.vv(hv) * v);
        }
        return result;
    }

    private static void add(Flux target, double factor, Flux source) {
        CommonOps_DDRM.addEquals(target.u(), factor, source.u());
        CommonOps_DDRM.addEquals(target.v(), factor, source.v());
    }
}
