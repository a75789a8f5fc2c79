package dev.soapfilm.solve.grid;

import static org.ejml.dense.row.mult.VectorVectorMult_DDRM.innerProd;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.AxisMap;
import dev.soapfilm.numerics.ChebyshevBasis;
import dev.soapfilm.numerics.ChebyshevSeries;
import dev.soapfilm.numerics.GaussLegendre;
import dev.soapfilm.numerics.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Newton's method on the area itself, Σ w √(|m|² + floor²) over Gauss points with m = X_u × X_v, among the polynomials
 * of the same grid. The area is convex, so this has one solution and finds it, also where collocation has many or
 * none.
 *
 * <p>The normal z is an unknown of its own, which keeps steps long where m nearly vanishes: the Hessian in m is (1 -
 * (z mᵀ + m zᵀ) / 2|m|) / |m|. See package-info.java, "Needles". That device is from T. F. Chan, G. H. Golub and P.
 * Mulet, "A nonlinear primal-dual method for total variation-based image restoration", SIAM Journal on Scientific
 * Computing 20, 1999.
 */
final class AreaDescent implements GridIterate {
    private static final int MAX_PRODUCTS = 400;
    private static final int MAX_HALVINGS = 20;

    private final Grid grid;
    private final Runnable cancellationCheck;
    private final Vec3 n0, n1, n2;
    private final double floor;
    private final double[] points, weights;
    private final AxisMap value, slope;
    private final NinePointMatrix matrix;
    private final Vec3[] normals;
    private final DMatrixRMaj inner;
    private Linearised current;

    /** The area round the current surface. The residual is its gradient's length in the preconditioner's measure. */
    private record Linearised(
            List<Vec3> elements, double area, DMatrixRMaj gradient, AreaHessian hessian, double residual) {}

    /** Takes over the start, which is a table of h - u v. */
    AreaDescent(MongeChart chart, Grid grid, DMatrixRMaj start, Runnable cancellationCheck) {
        this.grid = grid;
        this.cancellationCheck = cancellationCheck;
        n0 = chart.a().cross(chart.b());
        n1 = chart.w().cross(chart.b());
        n2 = chart.a().cross(chart.w());
        int n = grid.n();
        // Rounds off a kink that is sharper than the grid can follow anyway.
        floor = 0.5 * (n0.length() + n1.length() + n2.length()) / (n * n);
        GaussLegendre rule = GaussLegendre.of(2 * n + 2);
        points = rule.nodes();
        double[] axis = rule.weights();
        weights = new double[axis.length * axis.length];
        Arrays.setAll(weights, k -> axis[k / axis.length] * axis[k % axis.length]);
        ChebyshevBasis basis = ChebyshevBasis.at(points, n);
        value = grid.fromInner(basis.value());
        slope = grid.fromInner(basis.slope());
        matrix = new NinePointMatrix(grid);
        normals = new Vec3[weights.length];
        Arrays.fill(normals, Vec3.ZERO);
        inner = start;
        current = linearise();
    }

    @Override
    public double residual() {
        return current.residual;
    }

    @Override
    public Supplier<ChebyshevSeries> series() {
        return grid.interpolateLater(inner);
    }

    @Override
    public boolean advance() {
        DMatrixRMaj step = newtonStep();
        Flux change = slopes(step);
        double promised = -innerProd(current.gradient, step);
        double length = 1;
        for (int halvings = 0; !(areaAfter(length, change) <= current.area - length * promised / 10); halvings++) {
            if (halvings == MAX_HALVINGS) {
                return false;
            }
            length /= 2;
        }
        for (int k = 0; k < normals.length; k++) {
            Vec3 m = current.elements.get(k);
            Vec3 moved = moved(k, 1, change);
            double size = size(m);
            Vec3 normal = moved.plus(-m.dot(moved.minus(m)) / size, normals[k]).times(1 / size);
            normals[k] = normal.times(1 / Math.max(1, normal.length()));
        }
        CommonOps_DDRM.addEquals(inner, length, step);
        current = linearise();
        return true;
    }

    private Linearised linearise() {
        Flux flux = slopes(inner);
        AreaHessian hessian = new AreaHessian(grid, points);
        List<Vec3> elements = new ArrayList<>(weights.length);
        double area = 0;
        for (int k = 0; k < weights.length; k++) {
            Vec3 m = n0.plus(points[k % points.length] + flux.u().data[k], n1)
                    .plus(points[k / points.length] + flux.v().data[k], n2);
            double size = size(m);
            double weight = weights[k] / size;
            double mu = m.dot(n1), mv = m.dot(n2);
            double zu = normals[k].dot(n1) / size, zv = normals[k].dot(n2) / size;
            hessian.set(
                    k,
                    weight * (n1.dot(n1) - zu * mu),
                    weight * (n1.dot(n2) - (zu * mv + zv * mu) / 2),
                    weight * (n2.dot(n2) - zv * mv));
            elements.add(m);
            area += weights[k] * size;
            flux.u().data[k] = weight * mu;
            flux.v().data[k] = weight * mv;
        }
        matrix.factorise(hessian, cancellationCheck);
        DMatrixRMaj gradient = gather(flux);
        return new Linearised(
                elements, area, gradient, hessian, Math.sqrt(innerProd(gradient, precondition(gradient)) / area));
    }

    /** By conjugate gradients, whose every iterate leads downhill. */
    private DMatrixRMaj newtonStep() {
        DMatrixRMaj step = grid.table();
        DMatrixRMaj left = current.gradient.copy();
        DMatrixRMaj direction = precondition(left);
        double square = innerProd(left, direction);
        double enough = square * Math.min(1e-2, 10 * residual());
        for (int products = 0; products < MAX_PRODUCTS && square > enough; products++) {
            cancellationCheck.run();
            DMatrixRMaj product = gather(current.hessian.weigh(slopes(direction)));
            double length = square / innerProd(direction, product);
            CommonOps_DDRM.addEquals(step, -length, direction);
            CommonOps_DDRM.addEquals(left, -length, product);
            DMatrixRMaj next = precondition(left);
            double previous = square;
            square = innerProd(left, next);
            CommonOps_DDRM.add(next, square / previous, direction, direction);
        }
        return step;
    }

    private double areaAfter(double length, Flux change) {
        double area = 0;
        for (int k = 0; k < weights.length; k++) {
            area += weights[k] * size(moved(k, length, change));
        }
        return area;
    }

    private Vec3 moved(int k, double length, Flux change) {
        return current.elements.get(k).plus(length * change.u().data[k], n1).plus(length * change.v().data[k], n2);
    }

    private double size(Vec3 element) {
        return Math.sqrt(element.dot(element) + floor * floor);
    }

    private DMatrixRMaj precondition(DMatrixRMaj table) {
        DMatrixRMaj result = table.copy();
        matrix.solve(result);
        return result;
    }

    private Flux slopes(DMatrixRMaj table) {
        return new Flux(value.alongV(slope.alongU(table)), slope.alongV(value.alongU(table)));
    }

    /** The transpose of {@link #slopes}. */
    private DMatrixRMaj gather(Flux flux) {
        DMatrixRMaj sum = value.transposed().alongV(slope.transposed().alongU(flux.u()));
        CommonOps_DDRM.addEquals(
                sum, slope.transposed().alongV(value.transposed().alongU(flux.v())));
        return sum;
    }
}
