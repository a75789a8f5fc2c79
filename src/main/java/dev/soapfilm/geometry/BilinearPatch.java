package dev.soapfilm.geometry;

/** The hyperbolic paraboloid through four corners, h = u v: the obvious saddle, and the start of every iteration. */
public final class BilinearPatch implements Surface {
    private final Quadrilateral boundary;
    private final MongeChart chart;

    /** Makes the patch on any four corners, collinear ones too. */
    public BilinearPatch(Quadrilateral boundary) {
        Require.given("boundary", boundary);
        this.boundary = boundary;
        this.chart = MongeChart.of(boundary);
    }

    @Override
    public Quadrilateral boundary() {
        return boundary;
    }

    @Override
    public SurfacePoint at(double u, double v) {
        return evaluate(Require.parameter(u), Require.parameter(v));
    }

    private SurfacePoint evaluate(double u, double v) {
        return chart.point(u, v, new HeightJet(u * v, v, u, 0, 1, 0));
    }

    /** Where the patch of a concave planar boundary folds over itself, every layer counts. */
    @Override
    public Area area() {
        return new BilinearArea(chart).integrate();
    }
}
