package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Complex;
import dev.soapfilm.numerics.GaussLegendre;

/**
 * Schwarz's surface on Furui and Masud's corners A, B, C, D, from its Weierstrass–Enneper integrals with R(ω) = 2κ /
 * √(1 - 14 ω⁴ + ω⁸). Its domain is bounded by four circular arcs that meet in branch points.
 *
 * <p>A point of the domain is named by its angle and by the share of the way from 0 to the domain's edge. See H. A.
 * Schwarz, "Gesammelte Mathematische Abhandlungen", volume 1, Springer, 1890.
 */
public final class SchwarzSurface {
    private static final double HEIGHT = 1 / Math.sqrt(8);

    public static final Quadrilateral BOUNDARY =
            Quadrilateral.of(0.5, 0, HEIGHT, 0, -0.5, -HEIGHT, -0.5, 0, HEIGHT, 0, 0.5, -HEIGHT);

    private static final double BRANCH = edgeRadius(0);
    private static final double KAPPA = 1 / (Math.sqrt(2) * ellipticK(0.25));
    private static final GaussLegendre RULE = GaussLegendre.of(16);

    private SchwarzSurface() {}

    /** K' / (2 K), with the complete elliptic integrals at parameter 3/4 and 1/4. */
    public static double closedFormArea() {
        return ellipticK(0.75) / (2 * ellipticK(0.25));
    }

    public static Complex omega(double share, double angle) {
        return Complex.polar(share * edgeRadius(angle), angle);
    }

    /** Integrates along the ray from 0, which stays clear of every branch cut. */
    public static Vec3 point(double share, double angle) {
        Vec3 sum = Vec3.ZERO;
        double[] nodes = RULE.nodes();
        double[] weights = RULE.weights();
        // The ray is share (1 - τ²), which removes a branch point at its end; halving panels follow one close by.
        double gap = Math.abs(Math.IEEEremainder(angle, Math.PI / 2)) + 1 - share;
        double high = 1;
        while (high > 0) {
            double low = high * high > Math.max(gap, 1e-16) ? high / 2 : 0;
            for (int i = 0; i < nodes.length; i++) {
                double tau = low + (high - low) * (nodes[i] + 1) / 2;
                Complex omega = omega(share * (1 - tau * tau), angle);
                Complex r = radicand(Math.log(share) + Math.log1p(-tau * tau), angle)
                        .inverseSqrt()
                        .times(omega(share, angle));
                Complex square = omega.times(omega).times(r);
                Vec3 integrand = new Vec3(
                        r.re() - square.re(),
                        -r.im() - square.im(),
                        2 * omega.times(r).re());
                sum = sum.plus(2 * KAPPA * tau * weights[i] * (high - low), integrand);
            }
            high = low;
        }
        return sum;
    }

    /** The largest distance from the wires of this many points along each edge. */
    public static double edgeMisfit(int points) {
        double worst = 0;
        for (int wire = 0; wire < 4; wire++) {
            Vec3 direction =
                    BOUNDARY.corner(wire + 1).minus(BOUNDARY.corner(wire)).unit();
            for (int i = 0; i <= points; i++) {
                Vec3 point = point(1, (wire + (double) i / points) * Math.PI / 2);
                worst = Math.max(
                        worst,
                        point.minus(BOUNDARY.corner(wire)).cross(direction).length());
            }
        }
        return worst;
    }

    /** Integrates |R|² (1 + |ω|²)² over an eighth of the domain, in two triangles that fan out from the branch point. */
    public static double integratedArea() {
        GaussLegendre rule = GaussLegendre.of(48);
        return 8
                * rule.integrate(
                        t -> t * rule.integrate(s -> areaDensity(t, s * t) + areaDensity(s * t, t), 0, 1), 0, 1);
    }

    private static double areaDensity(double inwards, double round) {
        double angle = round * Math.PI / 4;
        double edge = edgeRadius(angle);
        double radius = (1 - inwards) * edge;
        double stretch = 2 * KAPPA * (1 + radius * radius);
        return stretch * stretch / radicand(Math.log1p(-inwards), angle).abs() * radius * edge * Math.PI / 4;
    }

    /** (1 - ω⁴/a⁴)(1 - a⁴ω⁴) for the branch point a, without cancellation next to it. */
    private static Complex radicand(double logShare, double angle) {
        double growth = 4 * (logShare + Math.log(edgeRadius(angle) / BRANCH));
        double turn = 4 * Math.IEEEremainder(angle, Math.PI / 2);
        Complex power = Complex.polar(Math.exp(growth), turn);
        double halfSine = Math.sin(turn / 2);
        Complex near = new Complex(2 * halfSine * halfSine - Math.expm1(growth) * Math.cos(turn), -power.im());
        return near.times(Complex.ONE.minus(power.times(Math.pow(BRANCH, 8))));
    }

    /** Each arc has radius √2 and its centre at distance 1, on the far side of 0. */
    private static double edgeRadius(double angle) {
        double cosine = Math.cos(Math.abs(Math.IEEEremainder(angle, Math.PI / 2)) - Math.PI / 4);
        return Math.sqrt(cosine * cosine + 1) - cosine;
    }

    private static double ellipticK(double parameter) {
        double arithmetic = 1;
        double geometric = Math.sqrt(1 - parameter);
        for (int step = 0; step < 8; step++) {
            double mean = (arithmetic + geometric) / 2;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic = mean;
        }
        return Math.PI / (2 * arithmetic);
    }
}
