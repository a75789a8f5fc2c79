package dev.soapfilm.solve.quad;

import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Grid;
import org.jspecify.annotations.Nullable;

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

    public FilmPoint point(double u, double v, SurfacePoint point) {
        return new Point(u, v, point);
    }

    /** Signed like the distance, so that the two measures colour the same side alike. */
    public double height(double u, double v, SurfacePoint point) {
        return (chart.volume() < 0 ? -1 : 1) * chart.scale() * chart.w().length() * (point.height() - u * v);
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
                FilmPoint point = measured.point(us[k / vs.length], vs[k % vs.length], points[k]);

                double gap = Math.abs(measure.field().at(point));
                best = gap > largest ? k : best;
                largest = Math.max(largest, gap);
            }
            spacing /= 2;
            us = around(us[best / vs.length], spacing);
            vs = around(vs[best % vs.length], spacing);
        }
        return largest;
    }

    private final class Point implements FilmPoint {
        private final double u, v;
        private final SurfacePoint geometry;

        /** The offset takes a search, which most views never need. Two threads may both find it, and agree. */
        private @Nullable Vec3 offset;

        Point(double u, double v, SurfacePoint geometry) {
            this.u = u;
            this.v = v;
            this.geometry = geometry;
        }

        @Override
        public SurfacePoint geometry() {
            return geometry;
        }

        @Override
        public Vec3 offset() {
            Vec3 found = offset;
            if (found == null) {
                found = foot.offset(u, v, geometry.height());
                offset = found;
            }
            return found;
        }

        @Override
        public double distance() {
            return foot.signedDistance(u, v, geometry.height(), offset());
        }

        @Override
        public double height() {
            return Gap.this.height(u, v, geometry);
        }
    }

    private static double[] around(double centre, double spacing) {
        double[] places = new double[5];
        for (int k = 0; k < places.length; k++) {
            places[k] = Math.max(-1, Math.min(1, centre + (k - 2) * spacing));
        }
        return places;
    }
}
