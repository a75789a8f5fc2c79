package dev.soapfilm.solve.grid;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.HeightJet;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.WireForce;
import dev.soapfilm.numerics.AxisMap;
import dev.soapfilm.numerics.ChebyshevBasis;
import dev.soapfilm.numerics.ChebyshevSeries;
import dev.soapfilm.numerics.Derivatives;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.solver.SolverSettings;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;

/** The bilinear patch plus a polynomial: h = u v + g(u, v). */
final class ChebyshevSurface implements Surface {
    private static final Supplier<ChebyshevSeries> NO_OFFSET = Grid.chebyshev(SolverSettings.MIN_N)
            .interpolateLater(Grid.chebyshev(SolverSettings.MIN_N).table());

    private final Quadrilateral boundary;
    private final MongeChart chart;
    private final Supplier<ChebyshevSeries> series;

    ChebyshevSurface(Quadrilateral boundary, MongeChart chart, Supplier<ChebyshevSeries> series) {
        this.boundary = boundary;
        this.chart = chart;
        this.series = series;
    }

    static ChebyshevSurface bilinear(Quadrilateral boundary, MongeChart chart) {
        return new ChebyshevSurface(boundary, chart, NO_OFFSET);
    }

    /** Returns g at a grid's inner points. */
    DMatrixRMaj offsetOn(Grid grid) {
        if (series == NO_OFFSET) {
            return grid.table();
        }
        ChebyshevSeries offset = series.get();
        AxisMap value = offset.basisAt(grid.innerNodes()).value();
        return offset.evaluate(value, value);
    }

    @Override
    public Quadrilateral boundary() {
        return boundary;
    }

    @Override
    public SurfacePoint at(double u, double v) {
        return sample(new double[] {u}, new double[] {v})[0];
    }

    @Override
    public SurfacePoint[] sample(double[] us, double[] vs) {
        return evaluate(Require.parameters(us), Require.parameters(vs));
    }

    private SurfacePoint[] evaluate(double[] us, double[] vs) {
        ChebyshevSeries offset = series.get();
        ChebyshevBasis inU = offset.basisAt(us);
        ChebyshevBasis inV = offset.basisAt(vs);
        double[] g = offset.evaluate(inU.value(), inV.value()).data;
        Derivatives d = offset.derivatives(inU, inV);
        SurfacePoint[] points = new SurfacePoint[g.length];
        for (int k = 0; k < points.length; k++) {
            double u = us[k / vs.length];
            double v = vs[k % vs.length];
            HeightJet jet = new HeightJet(
                    u * v + g[k],
                    v + d.u().data[k],
                    u + d.v().data[k],
                    d.uu().data[k],
                    1 + d.uv().data[k],
                    d.vv().data[k]);
            points[k] = chart.point(u, v, jet);
        }
        return points;
    }

    /** On a wire g is zero, so its slope across the wire is all that turns the normal. */
    @Override
    public Vec3 pull(int wire) {
        double side = WireForce.side(wire);
        double[] nodes = WireForce.nodes();
        boolean alongU = wire % 2 == 0;
        double[] slopes = series.get().slopesAcrossEdge(alongU, side, nodes);
        SurfacePoint[] points = new SurfacePoint[nodes.length];
        for (int k = 0; k < points.length; k++) {
            double u = alongU ? nodes[k] : side, v = alongU ? side : nodes[k];
            HeightJet tangents = new HeightJet(u * v, alongU ? v : v + slopes[k], alongU ? u + slopes[k] : u, 0, 0, 0);
            points[k] = chart.point(u, v, tangents);
        }
        return WireForce.of(boundary, wire, points);
    }

    @Override
    public Area area() {
        return quadrature().area();
    }

    AreaQuadrature quadrature() {
        return new AreaQuadrature(chart, series.get());
    }
}
