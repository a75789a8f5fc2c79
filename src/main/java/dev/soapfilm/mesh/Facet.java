package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;

/** The triangle of points a + s e + t f with s, t ≥ 0 and s + t ≤ 1, with the products that distances from it need. */
public record Facet(Vec3 a, Vec3 e, Vec3 f, double ee, double ef, double ff) {
    private static final Triangle UNNUMBERED = new Triangle(0, 1, 2);

    public static Facet of(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 e = b.minus(a), f = c.minus(a);
        return new Facet(a, e, f, e.dot(e), e.dot(f), f.dot(f));
    }

    /**
     * The signed area of the spherical triangle with these unit corners. See A. van Oosterom and J. Strackee, "The solid
     * angle of a plane triangle", IEEE Transactions on Biomedical Engineering 30, 1983.
     */
    public static double solidAngle(Vec3 u, Vec3 v, Vec3 w) {
        return 2 * Math.atan2(u.dot(v.cross(w)), 1 + u.dot(v) + v.dot(w) + w.dot(u));
    }

    public Vec3 nearest(Vec3 point) {
        MeshPoint foot = foot(UNNUMBERED, point);
        return a.plus(foot.second(), e).plus(foot.third(), f);
    }

    /** Minimises the squared distance, a quadratic in s and t: freely, and if that leaves the triangle, on each side. */
    MeshPoint foot(Triangle triangle, Vec3 point) {
        Vec3 p = point.minus(a);
        double pe = p.dot(e);
        double pf = p.dot(f);
        double determinant = ee * ff - ef * ef;
        double s = (pe * ff - pf * ef) / determinant;
        double t = (pf * ee - pe * ef) / determinant;
        if (!(s >= 0 && t >= 0 && s + t <= 1)) {
            double first = clamped(pe / ee);
            double second = clamped(pf / ff);
            double third = clamped((pf - pe + ee - ef) / (ee - 2 * ef + ff));
            double onFirst = excess(first, 0, pe, pf);
            double onSecond = excess(0, second, pe, pf);
            double onThird = excess(1 - third, third, pe, pf);
            boolean across = onThird < onFirst && onThird < onSecond;
            s = across ? 1 - third : onFirst < onSecond ? first : 0;
            t = across ? third : onFirst < onSecond ? 0 : second;
        }
        return new MeshPoint(triangle, s, t);
    }

    /** The squared distance, less that from a. */
    private double excess(double s, double t, double pe, double pf) {
        return s * (s * ee + 2 * (t * ef - pe)) + t * (t * ff - 2 * pf);
    }

    private static double clamped(double share) {
        return share > 1 ? 1 : share > 0 ? share : 0;
    }
}
