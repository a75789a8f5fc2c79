package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;

/**
 * How far apart two places may be and yet be the same.
 *
 * @param step the value of a coordinate's last place, or 0 if the coordinates are exact
 * @param noise what arithmetic alone may leave between them
 * @param size the drawing's longest side
 */
record Tolerance(double step, double noise, double size) {
    static Tolerance of(Bounds bounds, WrittenPrecision precision) {
        double size = bounds.longestSide();
        return new Tolerance(
                precision.step(size), Math.max(Double.MIN_NORMAL, 1e-9 * size + 8 * Math.ulp(bounds.reach())), size);
    }

    Tolerance withStep(double other) {
        return new Tolerance(other, noise, size);
    }

    /**
     * The most by which two roundings of one point can differ, even if one is a rounded radius away from a rounded
     * centre.
     */
    double reach() {
        return 1.95 * step + noise;
    }

    /**
     * Whether rounding can have put a point this far off a line or curve. Each may have moved by half a step. An offset
     * of a whole step would need both to be exact ties, so it counts as meant.
     */
    boolean explains(Vec3 offset) {
        double length = offset.length();
        double alongAxes = Math.abs(offset.x()) + Math.abs(offset.y()) + Math.abs(offset.z());
        return length <= noise || length * (length - noise) < 0.99 * step * alongAxes;
    }
}
