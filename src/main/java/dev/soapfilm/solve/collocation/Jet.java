package dev.soapfilm.solve.collocation;

import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;

/** A point of a surface with its first and second derivatives in s and t. */
record Jet(Vec3 position, Vec3 s, Vec3 t, Vec3 ss, Vec3 st, Vec3 tt) {
    Jet towards(Jet other, double share) {
        return new Jet(
                position.towards(other.position, share),
                s.towards(other.s, share),
                t.towards(other.t, share),
                ss.towards(other.ss, share),
                st.towards(other.st, share),
                tt.towards(other.tt, share));
    }

    /** The normal and curvatures, for a surface that is really {@code size} times as large. */
    SurfacePoint geometry(Vec3 at, double orientation, double size) {
        Vec3 normal = s.cross(t).unit().times(orientation);
        Vec3 first = s.unit();
        Vec3 second = normal.cross(first);
        // The second fundamental form in the frame X_s = a e₁, X_t = b e₁ + c e₂.
        double a = s.length(), slant = t.dot(first) / a, c = t.dot(second);
        double l = ss.dot(normal), m = st.dot(normal), n = tt.dot(normal);
        double k11 = l / (a * a * size);
        double k12 = (m - slant * l) / (a * c * size);
        double k22 = (n - 2 * slant * m + slant * slant * l) / (c * c * size);
        if (!Double.isFinite(k11 * k22 - k12 * k12)) {
            return new SurfacePoint(at, 0, Vec3.Z, 0, 0, Vec3.X);
        }
        double angle = Math.atan2(2 * k12, k11 - k22) / 2;
        return new SurfacePoint(
                at,
                0,
                normal,
                (k11 + k22) / 2,
                k11 * k22 - k12 * k12,
                first.times(Math.cos(angle)).plus(Math.sin(angle), second));
    }
}
