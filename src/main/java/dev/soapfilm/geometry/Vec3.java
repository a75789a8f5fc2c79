package dev.soapfilm.geometry;

/** A point or a direction in right-handed space. */
public record Vec3(double x, double y, double z) {
    /** The origin. */
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    /** The unit vector along x. */
    public static final Vec3 X = new Vec3(1, 0, 0);

    /** The unit vector along y. */
    public static final Vec3 Y = new Vec3(0, 1, 0);

    /** The unit vector along z. */
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** Returns the sum. */
    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns {@code this + factor * other}. */
    public Vec3 plus(double factor, Vec3 other) {
        return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    /** Returns {@code this - other}. */
    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    /** Returns this vector scaled. */
    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** Returns the scalar product. */
    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns {@code this × other}. */
    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the Euclidean length. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns the distance between two points. */
    public double distanceTo(Vec3 other) {
        return minus(other).length();
    }

    /** Returns this direction at length 1; the zero vector stays zero. */
    public Vec3 unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** Returns the point a fraction {@code t} of the way from this one to {@code other}. */
    public Vec3 towards(Vec3 other, double t) {
        return plus(t, other.minus(this));
    }

    /** Returns some unit vector at right angles to this one. */
    public Vec3 perpendicular() {
        Vec3 direction = unit();
        return direction.cross(Math.abs(direction.x) < 0.7 ? X : Y).unit();
    }

    /** Returns x, y or z for axis 0, 1 or 2. */
    public double coordinate(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    /** Returns this point with one coordinate replaced. */
    public Vec3 with(int axis, double value) {
        Require.index("axis", axis, 3);
        return new Vec3(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    /** Returns the unit vector along axis 0, 1 or 2. */
    public static Vec3 axis(int axis) {
        return ZERO.with(axis, 1);
    }

    /** Returns whether no coordinate is infinite or NaN. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }
}
