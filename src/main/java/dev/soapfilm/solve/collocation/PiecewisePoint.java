package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lazy;
import java.util.function.Supplier;

/** One place of a surface. Its offset takes a search, which is made only if asked for. */
final class PiecewisePoint implements FilmPoint {
    private static final int MAX_STEPS = 8;
    private static final double DIFFERENCE = 1e-6;

    private final PiecewiseSurface surface;
    private final DomainPoint place;
    private final SurfacePoint geometry;
    private final Supplier<SurfacePoint> foot = new Lazy<>(this::nearest);

    PiecewisePoint(PiecewiseSurface surface, DomainPoint place) {
        this.surface = surface;
        this.place = place;
        geometry = surface.geometry(place);
    }

    /** Gauss–Newton steps over the comparison surface, from the same place on it. */
    private SurfacePoint nearest() {
        PiecewiseSurface base = surface.comparison();
        Domain domain = surface.partition.domain;
        DomainPoint best = place;
        Vec3 at = base.position(best);
        double reach = 1;
        for (int step = 0; step < MAX_STEPS; step++) {
            Uv uv = domain.uv(best);
            double du = Math.copySign(DIFFERENCE, -uv.u()), dv = Math.copySign(DIFFERENCE, -uv.v());
            Vec3 u = base.position(domain.place(uv.u() + du, uv.v())).minus(at);
            Vec3 v = base.position(domain.place(uv.u(), uv.v() + dv)).minus(at);
            Vec3 gap = geometry.position().minus(at);
            Vec3 normal = u.cross(v);
            double a = reach * gap.cross(v).dot(normal) / normal.dot(normal);
            double b = reach * u.cross(gap).dot(normal) / normal.dot(normal);
            if (!Double.isFinite(a + b)
                    || u.times(a).plus(b, v).length() <= 1e-3 * gap.length() + 1e-12 * surface.partition.size) {
                break;
            }
            DomainPoint tried = domain.place(uv.u() + a * du, uv.v() + b * dv);
            Vec3 there = base.position(tried);
            if (there.distanceTo(geometry.position()) < gap.length()) {
                best = tried;
                at = there;
            } else {
                reach /= 2;
            }
        }
        return base.geometry(best);
    }

    @Override
    public SurfacePoint geometry() {
        return geometry;
    }

    @Override
    public Vec3 offset() {
        return geometry.position().minus(foot.get().position());
    }

    @Override
    public double distance() {
        return Math.copySign(offset().length(), offset().dot(foot.get().normal()));
    }

    /** Along the comparison surface's normal at the same place, since no one direction serves a tube. */
    @Override
    public double height() {
        SurfacePoint base = surface.comparison().geometry(place);
        return geometry.position().minus(base.position()).dot(base.normal());
    }
}
