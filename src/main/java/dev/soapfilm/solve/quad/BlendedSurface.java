package dev.soapfilm.solve.quad;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.HeightJet;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.numerics.GaussLegendre;

/** A surface part of the way from the bilinear patch (share 0) to another surface (share 1), with true curvatures. */
public record BlendedSurface(Surface target, double share) implements Surface {
    @Override
    public Quadrilateral boundary() {
        return target.boundary();
    }

    @Override
    public SurfacePoint at(double u, double v) {
        return sample(new double[] {u}, new double[] {v})[0];
    }

    @Override
    public SurfacePoint[] sample(double[] us, double[] vs) {
        MongeChart chart = MongeChart.of(boundary());
        SurfacePoint[] points = target.sample(us, vs);
        for (int k = 0; k < points.length; k++) {
            double u = us[k / vs.length];
            double v = vs[k % vs.length];
            points[k] = chart.point(u, v, blend(chart.jet(u, v, points[k]), u, v));
        }
        return points;
    }

    @Override
    public Area area() {
        double value = integrate(48);
        return new Area(
                value,
                Math.abs(value - integrate(32)) + MongeChart.of(boundary()).areaRounding());
    }

    private double integrate(int size) {
        MongeChart chart = MongeChart.of(boundary());
        double[] nodes = GaussLegendre.of(size).nodes();
        double[] weights = GaussLegendre.of(size).weights();
        SurfacePoint[] points = target.sample(nodes, nodes);
        double sum = 0;
        for (int k = 0; k < points.length; k++) {
            double u = nodes[k / size];
            double v = nodes[k % size];
            sum += weights[k / size] * weights[k % size] * chart.element(blend(chart.jet(u, v, points[k]), u, v));
        }
        return sum;
    }

    private HeightJet blend(HeightJet jet, double u, double v) {
        double rest = 1 - share;
        return new HeightJet(
                rest * u * v + share * jet.h(),
                rest * v + share * jet.hu(),
                rest * u + share * jet.hv(),
                share * jet.huu(),
                rest + share * jet.huv(),
                share * jet.hvv());
    }
}
