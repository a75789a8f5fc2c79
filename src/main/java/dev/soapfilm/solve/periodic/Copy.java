package dev.soapfilm.solve.periodic;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.function.UnaryOperator;

/**
 * The patch after some half turns about its wires: a rotation with the columns x, y, z, then a shift.
 *
 * @param depth how many half turns; an odd number turns the patch over
 */
public record Copy(Vec3 x, Vec3 y, Vec3 z, Vec3 shift, int depth) {
    static final Copy ORIGINAL = new Copy(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO, 0);

    public Vec3 move(Vec3 point) {
        return rotate(point).plus(shift);
    }

    Vec3 rotate(Vec3 direction) {
        return x.times(direction.x()).plus(direction.y(), y).plus(direction.z(), z);
    }

    boolean isFlipped() {
        return depth % 2 == 1;
    }

    Vec3 middleOf(Quadrilateral boundary, int wire) {
        return move(boundary.corner(wire).towards(boundary.corner(wire + 1), 0.5));
    }

    /** This copy's neighbour across one of its wires. */
    Copy turnedAbout(Quadrilateral boundary, int wire) {
        Vec3 pivot = move(boundary.corner(wire));
        Vec3 axis = move(boundary.corner(wire + 1)).minus(pivot).unit();
        UnaryOperator<Vec3> turn = vector -> axis.times(2 * axis.dot(vector)).minus(vector);
        return new Copy(
                turn.apply(x), turn.apply(y), turn.apply(z), pivot.plus(turn.apply(shift.minus(pivot))), depth + 1);
    }
}
