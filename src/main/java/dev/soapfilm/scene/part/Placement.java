package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.Vec3;
import java.util.function.UnaryOperator;

/** A move, turn and change of size: the images of the three axes, and of the origin. */
public record Placement(Vec3 x, Vec3 y, Vec3 z, Vec3 shift) {
    public static final Placement NONE = new Placement(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);

    public static Placement moving(Vec3 shift) {
        return new Placement(Vec3.X, Vec3.Y, Vec3.Z, shift);
    }

    /** Anticlockwise when the unit axis points at you. */
    public static Placement turning(Vec3 centre, Vec3 axis, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return about(
                centre,
                vector -> vector.times(cos).plus(sin, axis.cross(vector)).plus((1 - cos) * axis.dot(vector), axis));
    }

    public static Placement resizing(Vec3 centre, double factor) {
        return about(centre, vector -> vector.times(factor));
    }

    private static Placement about(Vec3 centre, UnaryOperator<Vec3> linear) {
        return new Placement(
                linear.apply(Vec3.X), linear.apply(Vec3.Y), linear.apply(Vec3.Z), centre.minus(linear.apply(centre)));
    }

    public Vec3 apply(Vec3 point) {
        return direction(point).plus(shift);
    }

    Placement then(Placement next) {
        return new Placement(next.direction(x), next.direction(y), next.direction(z), next.apply(shift));
    }

    private Vec3 direction(Vec3 vector) {
        return x.times(vector.x()).plus(vector.y(), y).plus(vector.z(), z);
    }
}
