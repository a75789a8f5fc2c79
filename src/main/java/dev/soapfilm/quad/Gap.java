package dev.soapfilm.quad;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Grid;
import java.util.stream.IntStream;

/** The difference between a surface and the bilinear patch. */
public final class Gap {
    private static final int COARSE = 12;
    private static final int ZOOMS = 5;

    private final MongeChart chart;
    private final BilinearFoot foot;

    /** In each method, the point must be a surface's at (u, v). */
    public Gap(Quadrilateral boundary) {
        chart = MongeChart.of(boundary);
        foot = new BilinearFoot(boundary);
    }

    Vec3 offset(double u, double v, SurfacePoint point) {
        return foot.offset(u, v, point.height());
    }

    double distance(double u, double v, SurfacePoint point, Vec3 offset) {
        return foot.signedDistance(u, v, point.height(), offset);
    }

    /** Signed like the distance, so that the two measures colour the same side alike. */
    public double height(double u, double v, SurfacePoint point) {
        return (chart.volume() < 0 ? -1 : 1) * chart.scale() * chart.w().length() * (point.height() - u * v);
    }

    /** From another surface's point at the same (u, v), along its normal: the distance, when the two are close. */
    double between(SurfacePoint point, SurfacePoint other) {
        return (point.height() - other.height()) * chart.scale() * chart.w().dot(other.normal());
    }

    private double size(GapMeasure measure, double u, double v, SurfacePoint point) {
        return measure == GapMeasure.HEIGHT
                ? Math.abs(height(u, v, point))
                : offset(u, v, point).length();
    }

    /** The largest size of the gap: a coarse search, then ever closer ones round the best point. */
    public static double largest(Surface surface, GapMeasure measure) {
        Gap measured = new Gap(surface.boundary());
        double[] us = Grid.evenNodes(COARSE);
        double[] vs = us;
        double spacing = 2.0 / COARSE;
        double largest = 0;
        for (int zoom = 0; zoom <= ZOOMS; zoom++) {
            SurfacePoint[] points = surface.sample(us, vs);
            int best = 0;
            largest = 0;
            for (int k = 0; k < points.length; k++) {
                double gap = measured.size(measure, us[k / vs.length], vs[k % vs.length], points[k]);
                best = gap > largest ? k : best;
                largest = Math.max(largest, gap);
            }
            spacing /= 2;
            us = around(us[best / vs.length], spacing);
            vs = around(vs[best % vs.length], spacing);
        }
        return largest;
    }

    private static double[] around(double centre, double spacing) {
        return IntStream.rangeClosed(-2, 2)
                .mapToDouble(k -> Math.max(-1, Math.min(1, centre + k * spacing)))
                .toArray();
    }
}
