package dev.soapfilm.geometry;

/**
 * The parallelogram onto which a quadrilateral projects, and the direction w of that projection:
 * X = centre + scale (a u + b v + w h), with h = u v on the boundary.
 *
 * @param scale a power of two near the boundary's size, so that a, b and w are of order 1 and lose no digits
 */
public record MongeChart(Vec3 centre, double scale, Vec3 a, Vec3 b, Vec3 w) {
    public static MongeChart of(Quadrilateral boundary) {
        double diameter = boundary.diameter();
        double scale = diameter > 0 ? Math.scalb(1.0, Math.getExponent(diameter)) : 1;
        // Edges first: far from the origin their differences are exact, where sums of corners are not.
        Vec3 bottom = boundary.p2().minus(boundary.p1());
        Vec3 top = boundary.p3().minus(boundary.p4());
        Vec3 left = boundary.p4().minus(boundary.p1());
        Vec3 right = boundary.p3().minus(boundary.p2());
        double factor = 0.25 / scale;
        // Both differences are the twist, but that of two long edges loses the digits of a thin boundary.
        Vec3 twist = bottom.length() + top.length() <= left.length() + right.length()
                ? top.minus(bottom)
                : right.minus(left);
        return new MongeChart(
                boundary.centre(),
                scale,
                bottom.plus(top).times(factor),
                left.plus(right).times(factor),
                twist.times(factor));
    }

    public Vec3 position(double u, double v, double h) {
        return centre.plus(scale, a.times(u).plus(v, b).plus(h, w));
    }

    /** Returns (a × b) · w: zero for a planar boundary, positive where a larger h lies on the normal's side. */
    public double volume() {
        return a.cross(b).dot(w);
    }

    /** Returns a bound on what rounding adds to an area computed in this frame. */
    public double areaRounding() {
        return 32 * Math.ulp(1.0) * (a.length() + w.length()) * (b.length() + w.length()) * scale * scale;
    }

    /** Returns position, normal and curvatures of the surface that has this height at (u, v). */
    public SurfacePoint point(double u, double v, HeightJet jet) {
        Vec3 position = position(u, v, jet.h());
        Vec3 xu = a.plus(jet.hu(), w);
        Vec3 xv = b.plus(jet.hv(), w);
        Vec3 m = xu.cross(xv);
        double element = m.length();
        if (element < 1e-30) {
            Vec3 normal = overallNormal();
            return new SurfacePoint(position, jet.h(), normal, 0, 0, normal.perpendicular());
        }
        Vec3 normal = m.times(1 / element);
        // The second fundamental form is (w · normal) times the Hessian of h, here in the orthonormal basis e1, e2.
        double lengthU = xu.length();
        Vec3 e1 = xu.times(1 / lengthU);
        Vec3 e2 = normal.cross(e1);
        double e2v = lengthU / element;
        double e2u = -xv.dot(e1) / element;
        // On a planar boundary the volume is rounding noise, which a fold would blow up into curvature.
        double volume = volume();
        double lift = volume * volume < 1e-30 * a.dot(a) * b.dot(b) * w.dot(w) ? 0 : volume / element / scale;
        double k11 = lift * jet.huu() / (lengthU * lengthU);
        double k12 = lift * (jet.huu() * e2u + jet.huv() * e2v) / lengthU;
        double k22 = lift * (jet.huu() * e2u * e2u + 2 * jet.huv() * e2u * e2v + jet.hvv() * e2v * e2v);
        double mean = (k11 + k22) / 2;
        double gaussian = lift * lift * (jet.huu() * jet.hvv() - jet.huv() * jet.huv()) / (element * element);
        return new SurfacePoint(position, jet.h(), normal, mean, gaussian, largerAxis(e1, e2, (k11 - k22) / 2, k12));
    }

    /** Returns |X_u × X_v|. */
    public double element(HeightJet jet) {
        return a.plus(jet.hu(), w).cross(b.plus(jet.hv(), w)).length() * scale * scale;
    }

    /**
     * Undoes {@link #point}. On a planar boundary the normal says nothing of the slopes, so those of the bilinear patch
     * stand in.
     */
    public HeightJet jet(double u, double v, SurfacePoint point) {
        Vec3 normal = point.normal();
        double tilt = normal.dot(w);
        if (Math.abs(tilt) <= 1e-10 * w.length()) {
            return new HeightJet(point.height(), v, u, 0, 1, 0);
        }
        double hu = -a.dot(normal) / tilt;
        double hv = -b.dot(normal) / tilt;
        Vec3 xu = a.plus(hu, w);
        Vec3 xv = b.plus(hv, w);
        double factor = scale / tilt;
        return new HeightJet(
                point.height(),
                hu,
                hv,
                factor * secondForm(point, xu, xu),
                factor * secondForm(point, xu, xv),
                factor * secondForm(point, xv, xv));
    }

    /** The second fundamental form. */
    private static double secondForm(SurfacePoint point, Vec3 one, Vec3 other) {
        double along = one.dot(point.principalDirection()) * other.dot(point.principalDirection());
        return point.maxCurvature() * along + point.minCurvature() * (one.dot(other) - along);
    }

    /** The eigenvector of [[d, k], [k, -d]] for its positive eigenvalue, in the form that does not cancel. */
    private static Vec3 largerAxis(Vec3 e1, Vec3 e2, double d, double k) {
        double radius = Math.sqrt(d * d + k * k);
        if (!(radius > 0 && Double.isFinite(radius))) {
            return e1;
        }
        return (d >= 0 ? e1.times(d + radius).plus(k, e2) : e1.times(k).plus(radius - d, e2)).unit();
    }

    /** The normal of the plane in which a flat boundary lies. */
    public Vec3 overallNormal() {
        Vec3 longest = a.cross(b);
        for (Vec3 other : new Vec3[] {w.cross(b), a.cross(w)}) {
            longest = other.length() > longest.length() ? other : longest;
        }
        return longest.length() > 0 ? longest.unit() : Vec3.Z;
    }
}
