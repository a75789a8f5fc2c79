package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solve.exact.ConformalMap.Image;
import java.util.function.Supplier;

/** The exact film on a skew quadrilateral. */
final class WeierstrassSurface implements Surface {
    /** How far inside a corner its normal and curvature are taken, since they may have no limit there. */
    private static final double CORNER_INSET = 1e-6;

    private final Quadrilateral boundary;
    private final MongeChart chart;
    private final Matching matching;
    private final Area area;

    /** The map is built on first use, so a solve that only wants the area never pays for the longer series. */
    private final Supplier<ConformalMap> map;

    WeierstrassSurface(Quadrilateral boundary, Matching matching, Area area) {
        this.boundary = boundary;
        this.chart = MongeChart.of(boundary);
        this.matching = matching;
        this.area = area;
        map = new Lazy<>(() -> new ConformalMap(matching));
    }

    @Override
    public Quadrilateral boundary() {
        return boundary;
    }

    @Override
    public Area area() {
        return area;
    }

    @Override
    public Vec3 pull(int wire) {
        return matching.force(Require.index("wire", wire, 4)).times(chart.scale());
    }

    /** The conformal rectangle's height over its width. */
    double aspect() {
        return Math.exp(matching.unknowns()[Matching.LOG_ASPECT]);
    }

    /** The point at these shares of the conformal rectangle's width and height. */
    Vec3 conformalPoint(double across, double up) {
        return position(map.get().image(map.get().placeAt(across, up)));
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
        Locator locator = new Locator(map.get(), chart, matching.angles.duals());
        SurfacePoint[] points = new SurfacePoint[us.length * vs.length];
        // Each row is walked outwards from its middle, so that no search starts from a corner.
        int middle = vs.length / 2;
        Image spine = map.get().image(map.get().centre());
        for (int i = 0; i < us.length && vs.length > 0; i++) {
            spine = locate(locator, spine, us[i], vs[middle]);
            for (int direction = -1; direction <= 1; direction += 2) {
                Image image = spine;
                for (int j = middle; j >= 0 && j < vs.length; j += direction) {
                    image = locate(locator, image, us[i], vs[j]);
                    points[i * vs.length + j] = describe(locator, image, us[i], vs[j]);
                }
            }
        }
        return points;
    }

    private static Image locate(Locator locator, Image from, double u, double v) {
        double inset = isCorner(u, v) ? 1 - CORNER_INSET : 1;
        return locator.locate(from, u * inset, v * inset);
    }

    private SurfacePoint describe(Locator locator, Image image, double u, double v) {
        Vec3 position = isCorner(u, v) ? chart.position(u, v, u * v) : position(image);
        boolean onWire = Math.abs(u) == 1 || Math.abs(v) == 1;
        return map.get().describe(image, position, onWire ? u * v : locator.height(image), chart.scale());
    }

    private static boolean isCorner(double u, double v) {
        return Math.abs(u) == 1 && Math.abs(v) == 1;
    }

    private Vec3 position(Image image) {
        return chart.centre().plus(chart.scale(), image.position());
    }
}
