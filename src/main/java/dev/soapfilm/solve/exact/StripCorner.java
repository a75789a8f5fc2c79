package dev.soapfilm.solve.exact;

import static dev.soapfilm.numerics.Gamma.digamma;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Gamma;
import java.util.List;

/**
 * A corner at one end of a {@link Strip} that is π/2 wide in z. With the other end out of reach the spinors are
 * hypergeometric functions, and all that the strip needs of them is a matter of Γ and ψ. See package-info.java, "Long strips".
 *
 * <p>The directions of the two long wires and the short one form a spherical triangle, with the sides θ (this corner),
 * 1 - θ' (its neighbour) and A, in half turns. With s half their sum, the arguments are s0 = s, s1 = s - A,
 * s2 = s - (1 - θ') and s3 = s - θ.
 */
record StripCorner(int index, Angle theta, double spread, Angle s0, Angle s1, Angle s2, Angle s3) {
    /** The two corners of the short wire that starts at this corner. */
    static List<StripCorner> ofEnd(CornerAngles angles, int start) {
        int next = (start + 1) % 4;
        // From the sharper corner the triangle is the smaller of two, and its small sides lose no digits.
        int own = angles.theta(start) <= angles.theta(next) ? start : next;
        int other = start + next - own;
        Vec3 wire = angles.direction(own, other ^ 2);
        Vec3 facing = angles.direction(other, own ^ 2);
        Vec3 across = angles.direction(own, other);
        double theta = angles.theta(own);
        double turn = angles.corner(other).supplement();
        double spread = angles.spread(next % 2).value();
        double s = (theta + turn + spread) / 2;
        double volume = Math.abs(wire.cross(facing).dot(across));
        double inradius = volume / (2 * Math.sin(Math.PI * s));
        Angle s0 = Angle.of(s);
        Angle s1 = tangent(s - spread, inradius / halfTangent(across, wire, facing, volume));
        Angle s2 = tangent(s - turn, inradius / halfTangent(wire, facing, across, volume));
        Angle s3 = tangent(s - theta, inradius / halfTangent(facing, across, wire, volume));
        return List.of(
                new StripCorner(own, angles.corner(own), spread, s0, s1, s2, s3),
                new StripCorner(other, angles.corner(other), spread, s1.opposite(), s0.opposite(), s2, s3));
    }

    /** The arc from a vertex to the incircle. The difference of sides cancels when it is short, and its sine does not. */
    private static Angle tangent(double difference, double sine) {
        return Angle.of(difference > 0.25 ? difference : Math.asin(sine) / Math.PI);
    }

    /** The tangent of half the triangle's angle at a vertex. */
    private static double halfTangent(Vec3 vertex, Vec3 one, Vec3 other, double volume) {
        double cosine = vertex.cross(one).dot(vertex.cross(other));
        double radius = Math.sqrt(cosine * cosine + volume * volume);
        return cosine >= 0 ? volume / (radius + cosine) : (radius - cosine) / volume;
    }

    /** Returns tan² φ, where 2 φ is the turn about the long wire from this corner's frame to the helicoid's. */
    private double tilt() {
        return s1.sin() * s3.sin() / (s0.sin() * s2.sin());
    }

    /** How far the helicoid's axis lies from this end, in z; negative if it lies behind it. */
    double toAxis() {
        double rising = Gamma.log(1 - spread) - Gamma.log(s2.supplement()) - Gamma.log(s0.supplement());
        double falling = Gamma.log(1 + spread) - Gamma.log(1 + s3.value()) - Gamma.log(s1.supplement());
        return Math.log(2) + (Math.log(tilt()) / 2 + rising - falling) / (2 * spread);
    }

    /** What the end adds to the long wire's force along the axis, as a length in z. */
    double axialExcess() {
        double tilt = tilt();
        double sines = digamma(-s3.value()) + digamma(1 + s3.value()) + bothDigammas(s1);
        double cosines = bothDigammas(s0) + bothDigammas(s2);
        return (digamma(1 + spread) + digamma(1 - spread)) / 2
                - Math.log(2)
                - (tilt * sines + cosines) / (4 * (1 + tilt));
    }

    /** The integral of the square of the spinor that falls away from this end, times L, over the wires' distance. */
    double falling() {
        return weight()
                * (digamma(1 + s3.value()) + digamma(s1.supplement()) - digamma(s0.value()) - digamma(s2.value()));
    }

    /** The integral of the square of the spinor that rises, scaled like that of the one that falls, and without the helicoid's own part. */
    double rising() {
        return weight()
                * (digamma(s2.supplement()) + digamma(s0.supplement()) - digamma(s1.value()) - digamma(-s3.value()));
    }

    double logSigma() {
        double common = Math.log(2) + Gamma.log(theta.value()) - Gamma.log(theta.supplement());
        double ratios = Gamma.log(1 + s3.value()) - Gamma.log(-s3.value()) + logRatio(s0) + logRatio(s1) + logRatio(s2);
        return -common / 2 - ratios / 4;
    }

    /** Returns sin 2φ / 4π. */
    private double weight() {
        double tilt = tilt();
        return Math.sqrt(tilt) / (1 + tilt) / (2 * Math.PI);
    }

    private static double bothDigammas(Angle s) {
        return digamma(s.value()) + digamma(s.supplement());
    }

    private static double logRatio(Angle s) {
        return Gamma.log(s.supplement()) - Gamma.log(s.value());
    }
}
