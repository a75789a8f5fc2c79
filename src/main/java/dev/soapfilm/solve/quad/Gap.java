package dev.soapfilm.solve.quad;

import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** The difference between a surface and the bilinear patch. */
public final class Gap {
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
}
