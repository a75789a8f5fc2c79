package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.Vec3;

/** An angle in half turns, and 1 minus it. Whichever is small has all its digits. */
record Angle(double value, double supplement) {
    static Angle between(Vec3 one, Vec3 other) {
        double cosine = one.dot(other);
        double acute = Math.atan2(one.cross(other).length(), Math.abs(cosine)) / Math.PI;
        return cosine >= 0 ? of(acute) : of(acute).opposite();
    }

    static Angle of(double value) {
        return new Angle(value, 1 - value);
    }

    Angle opposite() {
        return new Angle(supplement, value);
    }

    double sin() {
        return Math.sin(Math.PI * Math.min(value, supplement));
    }

    /** The square of this angle minus that of the other. */
    double squareAbove(Angle other) {
        double sum = value + other.value;
        return sum * (sum < 1 ? value - other.value : other.supplement - supplement);
    }
}
